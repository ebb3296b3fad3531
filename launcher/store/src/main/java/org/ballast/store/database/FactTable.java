package org.ballast.store.database;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.ballast.kernel.Flag;

/** Stores a {@link RunRecord} as rows of section, name and value, which keep their order. */
final class FactTable {
    private record Fact(String section, String name, String value) {}

    private final Sql sql;

    FactTable(Sql sql) {
        this.sql = sql;
    }

    void write(RunRecord run) {
        StudyRecord study = run.study();
        sql.execute("DELETE FROM facts");
        add("run", "kind", run.kind());
        add("run", "status", run.status());
        add("study", "source", study.source());
        add("study", "text", study.text());
        add("study", "original", study.original().text());
        study.original().places().forEach(place -> add("place", "", place));
        study.studyFiles().forEach((name, digest) -> add("study file", name, digest));
        study.modelFiles().forEach((name, digest) -> add("model file", name, digest));
        study.modelCode().forEach((name, digest) -> add("model code", name, digest));
        study.modelSettings().forEach((key, value) -> add("model setting", key, value));
        run.flags().forEach(flag -> add("flag", flag.name(), flag.value()));
        run.choice().ifPresent(choice -> add("choice", choice.algorithm(), choice.reason()));
        run.bundles().forEach((bundle, version) -> add("bundle", bundle, version));
        run.budgets().search().ifPresent(calls -> add("budget", "search", Long.toString(calls)));
        run.budgets().check().ifPresent(calls -> add("budget", "check", Long.toString(calls)));
        run.commands().forEach(command -> add("command", "", command));
        run.notes().forEach(this::addNote);
    }

    void addNote(String note) {
        add("note", "", note);
    }

    void setStatus(String status) {
        sql.update("UPDATE facts SET value = ? WHERE section = 'run' AND name = 'status'", status);
    }

    RunRecord read() {
        List<Fact> facts = sql.query(
                "SELECT section, name, value FROM facts ORDER BY position",
                row -> new Fact(row.getString(1), row.getString(2), row.getString(3)));
        StudyRecord study = new StudyRecord(
                byName(facts, "study").getOrDefault("source", ""),
                new StudyRecord.Original(
                        in(facts, "place").map(Fact::value).toList(),
                        byName(facts, "study").getOrDefault("original", "")),
                byName(facts, "study").getOrDefault("text", ""),
                byName(facts, "study file"),
                byName(facts, "model file"),
                byName(facts, "model code"),
                byName(facts, "model setting"));
        return new RunRecord(
                byName(facts, "run").getOrDefault("kind", ""),
                study,
                in(facts, "flag")
                        .map(fact -> new Flag(fact.name(), fact.value()))
                        .toList(),
                in(facts, "choice")
                        .map(fact -> new RunRecord.Choice(fact.name(), fact.value()))
                        .findFirst(),
                new RunRecord.Budgets(budget(facts, "search"), budget(facts, "check")),
                byName(facts, "bundle"),
                in(facts, "command").map(Fact::value).toList(),
                in(facts, "note").map(Fact::value).distinct().toList(),
                byName(facts, "run").getOrDefault("status", ""));
    }

    private static OptionalLong budget(List<Fact> facts, String name) {
        return Stream.ofNullable(byName(facts, "budget").get(name))
                .mapToLong(Long::parseLong)
                .findFirst();
    }

    private void add(String section, String name, String value) {
        sql.update("INSERT INTO facts (section, name, value) VALUES (?, ?, ?)", section, name, value);
    }

    private static Stream<Fact> in(List<Fact> facts, String section) {
        return facts.stream().filter(fact -> fact.section().equals(section));
    }

    private static Map<String, String> byName(List<Fact> facts, String section) {
        Map<String, String> values = new LinkedHashMap<>();
        in(facts, section).forEach(fact -> values.put(fact.name(), fact.value()));
        return values;
    }
}
