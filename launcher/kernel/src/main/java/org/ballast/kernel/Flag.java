package org.ballast.kernel;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.Entry;
import org.ballast.api.InputException;

/**
 * One part of a {@link Request}, as it is written on the command line. Requests are stored and repeated in this form.
 *
 * @param value empty for a switch
 */
public record Flag(String name, String value) {
    private static final int MOST_JOBS = 4096;

    /** Returns the flags that make up a request. */
    public static List<Flag> of(Request request) {
        List<Flag> flags = new ArrayList<>();
        request.algorithm().ifPresent(name -> flags.add(new Flag("--algorithm", name.text())));
        request.options().forEach(option -> flags.add(new Flag("--set", option.key() + "=" + option.text())));
        request.designValues().forEach(value -> flags.add(new Flag("--at", value.key() + "=" + value.text())));
        request.constants().forEach(value -> flags.add(new Flag("--constant", value.key() + "=" + value.text())));
        request.budget().ifPresent(calls -> flags.add(new Flag("--budget", Long.toString(calls))));
        request.verifyBudget().ifPresent(calls -> flags.add(new Flag("--verify-budget", Long.toString(calls))));
        request.seed().ifPresent(seed -> flags.add(new Flag("--seed", Long.toString(seed))));
        request.targetCov().ifPresent(cov -> flags.add(new Flag("--target-cov", Double.toString(cov))));
        if (request.wantsSensitivity()) {
            flags.add(new Flag("--sensitivity", ""));
        }
        Request defaults = new Request();
        if (!request.estimator().text().equals(defaults.estimator().text())) {
            flags.add(new Flag("--estimator", request.estimator().text()));
        }
        if (!request.executor().text().equals(defaults.executor().text())) {
            flags.add(new Flag("--executor", request.executor().text()));
        }
        flags.add(new Flag("--jobs", Integer.toString(request.jobs())));
        return flags;
    }

    /**
     * Makes a request; of two flags that set one value, the later wins.
     *
     * @throws InputException for a value that its flag cannot take
     */
    public static Request toRequest(List<Flag> flags) {
        Request request = new Request();
        flags.forEach(flag -> flag.addTo(request));
        return request;
    }

    private void addTo(Request request) {
        Entry entry = Entry.ofText(name, "", value);
        switch (name) {
            case "--algorithm" -> request.algorithm(value);
            case "--set" -> request.set(value);
            case "--constant" -> request.constant(value);
            case "--at" -> request.at(value);
            case "--budget" -> request.budget(entry.wholeNumber(1, Long.MAX_VALUE));
            case "--verify-budget" -> request.verifyBudget(entry.wholeNumber(0, Long.MAX_VALUE));
            case "--seed" -> request.seed(entry.wholeNumber(0, Long.MAX_VALUE));
            case "--target-cov" -> request.targetCov(share(entry));
            case "--sensitivity" -> request.withSensitivity();
            case "--estimator" -> request.estimator(value);
            case "--executor" -> request.executor(value);
            case "--jobs" -> request.jobs((int) entry.wholeNumber(1, MOST_JOBS));
            default -> throw new IllegalArgumentException("a request has no flag " + name);
        }
    }

    private double share(Entry entry) {
        double share = entry.number();
        if (share < 0 || share > 1) {
            throw entry.mistake(name + " cannot be " + entry, "Give a number from 0 to 1, such as 0.05 for 5%.");
        }
        return share;
    }
}
