package io.fredholm.app.command;

import io.fredholm.app.options.Options;
import io.fredholm.app.output.Destination;
import jakarta.inject.Inject;
import java.util.List;

/** {@code fredholm eig}: the leading eigenvalues and their eigenfunctions. */
public final class EigCommand implements Command {
    private final RequestReader reader;
    private final SweepRunner runner;

    @Inject
    EigCommand(RequestReader reader, SweepRunner runner) {
        this.reader = reader;
        this.runner = runner;
    }

    @Override
    public boolean run(List<Options> problems, Destination destination) {
        Request request = reader.read(problems.get(0));
        return runner.run(request, EigAnswer.columns(request), EigAnswer::new, destination);
    }
}
