package org.ballast.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.api.InputException;

/** What the user asks for beyond the study file, which it overrides. It is filled in once, by one thread. */
public final class Request {
    private Optional<Entry> algorithm = Optional.empty();
    private Entry estimator = Entry.ofText("estimator", "--estimator", "auto");
    private Entry executor = Entry.ofText("executor", "--executor", "local");
    private String choice = "";
    private final List<Entry> options = new ArrayList<>();
    private final List<Entry> constants = new ArrayList<>();
    private final List<Entry> at = new ArrayList<>();
    private OptionalLong budget = OptionalLong.empty();
    private OptionalLong verifyBudget = OptionalLong.empty();
    private OptionalLong seed = OptionalLong.empty();
    private OptionalDouble targetCov = OptionalDouble.empty();
    private boolean sensitivity;
    private int jobs = 1;

    public Request algorithm(String name) {
        algorithm = Optional.of(Entry.ofText("algorithm", "--algorithm", name));
        return this;
    }

    public Optional<Entry> algorithm() {
        return algorithm;
    }

    /** Repeats a choice that {@code auto} made earlier, whatever is installed now. */
    public Request chosenByAuto(String name, String reason) {
        choice = reason;
        return algorithm(name);
    }

    /** Returns why {@code auto} chose the algorithm earlier, or empty. */
    public String choice() {
        return choice;
    }

    /** Chooses where a program's calls run. */
    public Request executor(String name) {
        executor = Entry.ofText("executor", "--executor", name);
        return this;
    }

    public Entry executor() {
        return executor;
    }

    /** Chooses the estimator of an analysis, or of a run's final check. */
    public Request estimator(String name) {
        estimator = Entry.ofText("estimator", "--estimator", name);
        return this;
    }

    public Entry estimator() {
        return estimator;
    }

    /** Adds options, each {@code OPTION=VALUE} or {@code PLUGIN.OPTION=VALUE}. */
    public Request set(String... assignments) {
        Stream.of(assignments).forEach(assignment -> options.add(parse("--set", assignment)));
        return this;
    }

    public List<Entry> options() {
        return List.copyOf(options);
    }

    /** Replaces constants of the study, each as {@code NAME=VALUE}. It takes effect when the study is read. */
    public Request constant(String... assignments) {
        Stream.of(assignments).forEach(assignment -> constants.add(parse("--constant", assignment)));
        return this;
    }

    public List<Entry> constants() {
        return List.copyOf(constants);
    }

    /** Sets design variables for an analysis, each as {@code NAME=VALUE}. */
    public Request at(String... assignments) {
        Stream.of(assignments).forEach(assignment -> at.add(parse("--at", assignment)));
        return this;
    }

    public List<Entry> designValues() {
        return List.copyOf(at);
    }

    public Request budget(long calls) {
        budget = OptionalLong.of(calls);
        return this;
    }

    public OptionalLong budget() {
        return budget;
    }

    /** Sets the most calls for the final check; 0 turns it off. */
    public Request verifyBudget(long calls) {
        verifyBudget = OptionalLong.of(calls);
        return this;
    }

    public OptionalLong verifyBudget() {
        return verifyBudget;
    }

    public Request seed(long value) {
        seed = OptionalLong.of(value);
        return this;
    }

    public OptionalLong seed() {
        return seed;
    }

    /** Sets the coefficient of variation at which an analysis stops; 0 spends the whole budget. */
    public Request targetCov(double value) {
        targetCov = OptionalDouble.of(value);
        return this;
    }

    public OptionalDouble targetCov() {
        return targetCov;
    }

    /** Asks an analysis for Sobol indices as well. */
    public Request withSensitivity() {
        sensitivity = true;
        return this;
    }

    public boolean wantsSensitivity() {
        return sensitivity;
    }

    /** Sets the number of threads, which is 1 unless set. */
    public Request jobs(int threads) {
        jobs = threads;
        return this;
    }

    public int jobs() {
        return jobs;
    }

    private static Entry parse(String flag, String assignment) {
        int sign = assignment.indexOf('=');
        String place = flag + " " + assignment;
        if (sign < 1) {
            throw new InputException(place, "a name and a value are needed", "Write it as " + flag + " NAME=VALUE.");
        }
        return Entry.ofText(
                assignment.substring(0, sign).strip(),
                place,
                assignment.substring(sign + 1).strip());
    }
}
