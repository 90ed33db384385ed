package io.fredholm.app.command;

import io.fredholm.app.options.Options;
import io.fredholm.app.output.Destination;
import jakarta.inject.Inject;
import java.util.List;

/** {@code fredholm solve}: the solution and the quantities made from it. */
public final class SolveCommand implements Command {
    private final RequestReader reader;
    private final SweepRunner runner;

    @Inject
    SolveCommand(RequestReader reader, SweepRunner runner) {
        this.reader = reader;
        this.runner = runner;
    }

    @Override
    public boolean run(List<Options> problems, Destination destination) {
        Request request = reader.read(problems.get(0));
        return runner.run(request, SolveAnswer.columns(request), SolveAnswer::new, destination);
    }
}
