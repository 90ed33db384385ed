package io.fredholm.app.command;

import io.fredholm.app.options.Options;
import io.fredholm.app.output.Destination;
import java.util.List;

/** The work behind one word of the command line. */
public interface Command {
    /**
     * Does the work and writes the results.
     *
     * @param problems the options of each problem; only a study has more than one
     * @return whether every result can be trusted; where one cannot, standard error has been told why
     */
    boolean run(List<Options> problems, Destination destination);
}
