package org.ballast.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes the batch script of an array. */
final class TaskScript {
    private TaskScript() {}

    /** Takes the folders of each task, which all lie under the root. */
    static String of(Path root, String array, List<List<TaskFolder>> tasks) throws IOException {
        StringBuilder script = new StringBuilder();
        try (InputStream functions = Objects.requireNonNull(TaskScript.class.getResourceAsStream("task.sh"))) {
            script.append(new String(functions.readAllBytes(), StandardCharsets.UTF_8));
        }
        script.append("ballast_root=" + quoted(root.toString()) + "\nballast_array=" + array + "\n");
        script.append("case $SLURM_ARRAY_TASK_ID in\n");
        for (int index = 0; index < tasks.size(); index++) {
            String folders = tasks.get(index).stream()
                    .map(folder -> quoted(root.relativize(folder.path()).toString()))
                    .collect(Collectors.joining(" "));
            script.append(index + ") ballast_run_calls " + folders + " ;;\n");
        }
        return script.append("esac\n").toString();
    }

    /** Returns a word that a shell takes as it stands. */
    static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
