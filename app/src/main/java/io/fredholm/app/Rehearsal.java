package io.fredholm.app;

import io.fredholm.app.output.Console;
import java.io.Writer;
import java.util.List;

/**
 * Runs typical commands and discards their output. The launcher records which classes they load, and keeps those in a
 * class-data archive, from which later runs start faster.
 */
public final class Rehearsal {
    private Rehearsal() {}

    /** Runs the commands. The one argument is a problem file. */
    public static void main(String[] arguments) {
        Main.configureLibraries();
        Application application =
                new Application(new Console(Writer.nullWriter(), Writer.nullWriter(), false), List.of());
        application.run("solve", arguments[0]);
        application.run("solve", "f(x) + 1/pi*int(f(t)/(1+(x-t)^2), t, -1, 1) = 1", "--at", "0,0.5", "--format=json");
        application.run(
                "solve",
                "f(x) = c + int(log(abs(x-t))*f(t), t, 0, x)",
                "--interval=0,1",
                "--set=c=1,2",
                "--tol=1e-4",
                "--format=csv");
        application.run("eig", "int(exp(-(s-t)^2)*f(s), s, 0, 1) = m*f(t)", "--count=2", "--tol=1e-4");
    }
}
