package org.ballast.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ballast.study.Study;

/** A run folder's {@code earlier/N}, which keeps what a resumed job makes outdated. It is made when it is first needed. */
public final class EarlierFiles {
    static final String FOLDER = "earlier";

    private final RunFolder run;
    private final Path root;
    private final Path place;

    EarlierFiles(RunFolder run) {
        this.run = run;
        this.root = run.path().toAbsolutePath().normalize();
        this.place = Stream.iterate(1, number -> number + 1)
                .map(number -> root.resolve(FOLDER).resolve(number.toString()))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    public void takeResults() {
        RunFolder.results().map(root::resolve).forEach(this::take);
    }

    /** Takes the copies of the study and of these files, which makes way for those of the changed study. */
    public void takeCopies(List<String> files, Study changed) {
        take(root.resolve(RunFolder.STUDY));
        for (String file : files) {
            Path copy = run.placeOfCopy(file);
            // When the originals are gone, or the folder is the study's own, the copy is the only one.
            if (!isSameFile(copy, changed.directory().resolve(file))) {
                take(copy);
            }
        }
    }

    static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    private void take(Path file) {
        try {
            if (Files.exists(file)) {
                Path target = place.resolve(root.relativize(file));
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
                Files.move(file, target);
            }
        } catch (IOException failure) {
            throw RunFolder.cannotWrite(run.path(), failure);
        }
    }
}
