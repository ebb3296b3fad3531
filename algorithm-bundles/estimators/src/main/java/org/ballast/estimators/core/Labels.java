package org.ballast.estimators.core;

/** The names of the estimators, and the notes that several of them give. */
public final class Labels {
    public static final String MONTE_CARLO = "monte-carlo";
    public static final String IMPORTANCE = "importance";
    public static final String SUBSET = "subset";
    public static final String FORM = "form";
    public static final String ASSISTED = "surrogate-assisted";

    public static final String NO_FAILURE_SEEN = "no failure seen";
    public static final String EVERY_SAMPLE_FAILED = "every sample failed";
    public static final String EVERY_CALL_FAILED = "every model call failed";
    public static final String TOO_FEW_CALLS = "too few model calls";
    public static final String AMONG_FAILED_CALLS = "the quantile lies among the failed calls";
    public static final String OPEN_INTERVAL = "too few good calls lie beyond the quantile to bound it";

    private Labels() {}
}
