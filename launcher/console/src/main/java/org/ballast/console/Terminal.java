package org.ballast.console;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.util.function.Consumer;
import org.ballast.api.InputException;

/**
 * Where a command's results and messages go.
 *
 * @param interactive whether a person watches standard error
 * @param products hears what the command made
 */
record Terminal(
        PrintWriter out,
        PrintWriter err,
        boolean interactive,
        Interruptions interruptions,
        Consumer<Product> products) {
    void print(String text) {
        out.print(text);
        out.flush();
    }

    void made(Product product) {
        products.accept(product);
    }

    /** Opens the line that counts a job's calls, or its runs. */
    ProgressLine progress(boolean quiet, String counted) {
        return new ProgressLine(
                quiet ? new PrintWriter(Writer.nullWriter()) : err, interactive, counted, System::nanoTime);
    }

    /** Shows an error, with a stack trace only if asked, and returns the exit status for it. */
    int report(Throwable error, boolean debug) {
        boolean mistake = error instanceof InputException || error instanceof InvalidPathException;
        boolean explained = mistake || error instanceof UncheckedIOException;
        err.println("error: " + (explained ? error.getMessage() : error + (debug ? "" : "\n  --debug shows where.")));
        if (debug) {
            error.printStackTrace(err);
        }
        return mistake ? ExitStatus.WRONG_CALL : ExitStatus.FAILED;
    }
}
