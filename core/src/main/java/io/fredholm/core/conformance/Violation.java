package io.fredholm.core.conformance;

import io.fredholm.core.conformance.Finding.Outcome;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;

/** Ends a check at the first breach of a contract. */
final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    Violation(String format, Object... arguments) {
        super(String.format(Locale.ROOT, format, arguments));
    }

    /** Runs a check, which returns the number of cases that it tried. Whatever the plugin throws is a failure. */
    static Finding finding(String check, String cases, IntSupplier body) {
        try {
            int count = within("", body);
            return new Finding(check, count == 0 ? Outcome.UNTESTED : Outcome.PASSED, cases + ": " + count);
        } catch (Violation violation) {
            return new Finding(check, Outcome.FAILED, String.valueOf(violation.getMessage()));
        }
    }

    /** Runs part of a check, and puts the context in front of any complaint. */
    static int within(String context, IntSupplier part) {
        try {
            return part.getAsInt();
        } catch (CancellationException interrupted) {
            throw interrupted;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            String what = failure instanceof Violation ? String.valueOf(failure.getMessage()) : "threw " + failure;
            Violation violation = new Violation("%s", context.isEmpty() ? what : context + ": " + what);
            violation.initCause(failure);
            throw violation;
        }
    }
}
