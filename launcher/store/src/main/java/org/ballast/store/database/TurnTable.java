package org.ballast.store.database;

import java.util.List;

/** What steered a run beside its study and its request: the calls that it started with, and changes of its budgets. */
final class TurnTable {
    /** A change of a budget, after the call with this id. */
    record Extension(long lastCall, long budgetBefore) {}

    static final String SEARCH_BUDGET = "search budget";
    static final String CHECK_BUDGET = "check budget";

    private static final String LAST_START = "(SELECT max(position) FROM turns WHERE kind = 'start')";

    private final Sql sql;

    TurnTable(Sql sql) {
        this.sql = sql;
    }

    /** The run begins, or begins anew, with all calls up to this one known. */
    void start(long lastCall) {
        sql.update("INSERT INTO turns (kind, last_call) VALUES ('start', ?)", Long.toString(lastCall));
    }

    void extend(String kind, long lastCall, long budgetBefore) {
        sql.update(
                "INSERT INTO turns (kind, last_call, budget_before) VALUES (?, ?, ?)",
                kind,
                Long.toString(lastCall),
                Long.toString(budgetBefore));
    }

    long lastInheritedCall() {
        return sql.number("SELECT last_call FROM turns WHERE position = " + LAST_START);
    }

    List<Extension> extensions(String kind) {
        return sql.query(
                "SELECT last_call, budget_before FROM turns WHERE kind = '" + kind + "' AND position > " + LAST_START
                        + " ORDER BY position",
                row -> new Extension(row.getLong(1), row.getLong(2)));
    }
}
