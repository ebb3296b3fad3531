package org.ballast.store.database;

import java.util.List;
import java.util.Map;

/**
 * A study as it was when a job last worked on it.
 *
 * @param source what the user called it
 * @param places where its file may be, relative to the run folder or absolute; none for an installed problem
 * @param studyFiles the SHA-256 of each file that the study itself reads, by name
 * @param modelFiles the same for the model's files
 * @param modelSettings the model's options as written, by key
 */
public record StudyRecord(
        String source,
        List<String> places,
        String text,
        Map<String, String> studyFiles,
        Map<String, String> modelFiles,
        Map<String, String> modelSettings) {}
