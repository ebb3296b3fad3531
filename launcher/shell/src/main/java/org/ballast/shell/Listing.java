package org.ballast.shell;

import java.util.AbstractList;
import java.util.List;

/** What {@code list} returns: names for a script to go through, and a table for a person to read. */
public final class Listing extends AbstractList<String> {
    private final List<String> names;
    private final String table;

    Listing(List<String> names, String table) {
        this.names = List.copyOf(names);
        this.table = table;
    }

    String table() {
        return table;
    }

    @Override
    public String get(int index) {
        return names.get(index);
    }

    @Override
    public int size() {
        return names.size();
    }
}
