package org.ballast.distribution.api;

/**
 * A line of the API's record.
 *
 * @param owner a package or a type
 * @param statement what programs may rely on or, if it begins with "obliges", what they must put up with
 */
record Fact(String owner, String statement) {
    static final String OBLIGES = "obliges: ";
    static final String VERSION = "version ";

    static Fact parse(String line) {
        String[] parts = line.split(" ", 2);
        return new Fact(parts[0], parts[1]);
    }

    boolean isObligation() {
        return statement.startsWith(OBLIGES);
    }

    boolean isVersion() {
        return statement.startsWith(VERSION);
    }

    String packageName() {
        return isVersion() ? owner : owner.substring(0, owner.lastIndexOf('.'));
    }

    @Override
    public String toString() {
        return owner + " " + statement;
    }
}
