package org.ballast.distribution.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A Maven cache with nothing of Ballast in it. It links to the rest of this build's cache, which spares the downloads. */
record BorrowedCache(Path folder) implements AutoCloseable {
    static BorrowedCache in(Path folder) throws IOException {
        Path lender = Path.of(System.getProperty("ballast.maven.cache"));
        linkAllBut("org", lender, folder);
        linkAllBut("ballast", lender.resolve("org"), folder.resolve("org"));
        return new BorrowedCache(folder);
    }

    private static void linkAllBut(String leftOut, Path lender, Path borrower) throws IOException {
        Files.createDirectory(borrower);
        for (String name : lender.toFile().list()) {
            if (!name.equals(leftOut)) {
                Files.createSymbolicLink(borrower.resolve(name), lender.resolve(name));
            }
        }
    }

    /** Removes the links, of each of which JUnit would warn. */
    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder, 2)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }
}
