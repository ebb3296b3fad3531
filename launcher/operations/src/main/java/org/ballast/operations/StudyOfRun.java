package org.ballast.operations;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.ballast.store.RunFolder;
import org.ballast.store.database.StudyRecord;
import org.ballast.study.Study;
import org.ballast.study.StudyReader;

/**
 * The study of an earlier job, as it is now.
 *
 * @param original the user's file as it was found; as on record if it was not
 * @param notice what the user should know of where it came from
 */
record StudyOfRun(Study study, StudyRecord.Original original, Optional<String> notice) {
    /** Reads the user's own file if it is still there, and else the run folder's copy. Whichever was edited last wins. */
    static StudyOfRun find(StudyRecord recorded, RunFolder folder, Optional<Path> moved, StudyReader reader) {
        Optional<Path> original = moved.or(() -> recorded.original().places().stream()
                .map(folder.path()::resolve)
                .filter(Files::isRegularFile)
                .findFirst());
        Optional<String> editedCopy =
                folder.studyText().filter(text -> moved.isEmpty() && !text.equals(recorded.text()));
        if (original.isEmpty()) {
            Path directory = folder.path().toAbsolutePath();
            Study copy = reader.read(editedCopy.orElse(recorded.text()), recorded.source(), directory);
            Optional<String> notice = recorded.original().places().stream()
                    .findFirst()
                    .map(place -> recorded.source() + " is not where it was, so the run folder's copy is used."
                            + " If it has moved, name it with --study.");
            return new StudyOfRun(copy, recorded.original(), notice);
        }
        Path file = original.get();
        String text = RunFolder.readStudy(file);
        Optional<String> ofCopy = editedCopy.or(() -> Optional.of(recorded.text())
                .filter(accepted -> !accepted.equals(text)
                        && text.equals(recorded.original().text())));
        Path directory = Objects.requireNonNull(file.toAbsolutePath().getParent());
        Study study = ofCopy.map(copy -> reader.read(copy, recorded.source(), directory))
                .orElseGet(() -> reader.read(file));
        return new StudyOfRun(study, new StudyRecord.Original(folder.placesOf(file), text), Optional.empty());
    }
}
