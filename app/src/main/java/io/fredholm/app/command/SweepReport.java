package io.fredholm.app.command;

import io.fredholm.app.options.Option;
import io.fredholm.app.output.Console;
import io.fredholm.app.output.Destination;
import io.fredholm.core.FredholmException;
import io.fredholm.core.NoUniqueSolutionException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes the outcomes of a sweep in order, and sees that they are printed, drawn and complained of. Refusals at the
 * start are held back: if every point is refused, the input is at fault, and that is said once.
 */
final class SweepReport {
    private static final int MOST_MESSAGES = 20;

    private final Request request;
    private final Destination destination;
    private final Console console;
    private final AnswerPrinter printer;
    private final @Nullable SweepPlot plot;
    private final Set<String> said = new HashSet<>();
    private final List<String> heldBack = new ArrayList<>();
    private @Nullable FredholmException firstRefusal;
    private int untrusted;

    SweepReport(Request request, List<String> columns, Destination destination, Console console) {
        this.request = request;
        this.destination = destination;
        this.console = console;
        printer = new AnswerPrinter(request, columns, destination);
        plot = request.options().has(Option.PLOT) ? new SweepPlot(request) : null;
    }

    void add(int index, Answer answer) {
        printer.introduce(index, answer);
        release();
        answer.warnings().forEach(warning -> say("warning", index, warning));
        printer.print(index, answer);
        answer.shortfall().ifPresent(reason -> {
            untrusted++;
            say("error", index, reason);
        });
        if (plot != null) {
            plot.add(index, answer);
        }
    }

    void addFailure(int index, FredholmException failure) {
        String reason = String.valueOf(failure.getMessage());
        if (index == heldBack.size() && !(failure instanceof NoUniqueSolutionException)) {
            firstRefusal = Objects.requireNonNullElse(firstRefusal, failure);
            heldBack.add(reason);
        } else {
            release();
            fail(index, reason);
        }
    }

    private void release() {
        for (int index = 0; index < heldBack.size(); index++) {
            fail(index, heldBack.get(index));
        }
        heldBack.clear();
    }

    private void fail(int index, String reason) {
        untrusted++;
        printer.printFailure(index, reason.lines().findFirst().orElse(""));
        say("error", index, reason);
    }

    /** Says each message once, at the first point that it concerns. */
    private void say(String kind, int index, String message) {
        if (request.sweep().size() == 1) {
            console.say(kind + ": " + message);
        } else if (said.size() <= MOST_MESSAGES && said.add(message)) {
            console.say(
                    said.size() > MOST_MESSAGES
                            ? "warning: further messages are left out here; --format json has them all"
                            : kind + ": at " + Facts.assignments(request.sweep().coordinates(index), 15) + ": "
                                    + message);
        }
    }

    /** Returns whether every point has an answer that can be trusted. */
    boolean finish() {
        if (firstRefusal != null && !heldBack.isEmpty()) {
            throw firstRefusal;
        }
        if (plot != null) {
            destination.draw(plot::figure);
        }
        if (untrusted > 0 && request.sweep().size() > 1) {
            console.error("no trustworthy answer at " + untrusted + " of the "
                    + request.sweep().size() + " points; they are marked");
        }
        return untrusted == 0;
    }
}
