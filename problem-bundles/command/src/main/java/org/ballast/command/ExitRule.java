package org.ballast.command;

import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ballast.api.Entry;
import org.ballast.api.execution.Exit;
import org.ballast.api.execution.FailedRunException;
import org.ballast.command.CommandModelProvider.Interface;

/** Says which endings of a program are failures. */
record ExitRule(IntPredicate isSuccess) {
    private static final int SIGNAL_BASE = 128;
    private static final int HIGHEST_SIGNAL = 64;
    private static final int DAKOTA_ABORT = 255;

    static ExitRule read(Entry successCodes, Interface kind) {
        Set<Integer> codes = Entries.items(successCodes).stream()
                .map(code -> (int) code.wholeNumber(0, DAKOTA_ABORT))
                .collect(Collectors.toUnmodifiableSet());
        if (!codes.isEmpty()) {
            return new ExitRule(codes::contains);
        }
        if (kind == Interface.DAKOTA) {
            return new ExitRule(code -> code != DAKOTA_ABORT && !isSignal(code));
        }
        return new ExitRule(code -> code == 0);
    }

    void check(Exit exit) throws FailedRunException {
        if (exit instanceof Exit.Lost lost) {
            throw new FailedRunException(lost.cause());
        }
        if (!(exit instanceof Exit.Status status)) {
            throw new FailedRunException("the program was ended at its timeout");
        }
        int code = status.code();
        if (!isSuccess.test(code)) {
            String signal = isSignal(code) ? " (signal " + (code - SIGNAL_BASE) + ")" : "";
            throw new FailedRunException("the program ended with exit status " + code + signal);
        }
    }

    private static boolean isSignal(int code) {
        return code > SIGNAL_BASE && code <= SIGNAL_BASE + HIGHEST_SIGNAL;
    }
}
