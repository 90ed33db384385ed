package io.fredholm.app;

import io.fredholm.app.options.Verb;

/** The prose of --help. That of each option is in {@link io.fredholm.app.options.Option}. */
final class Help {
    static final String SUMMARY = "Solves linear integral equations of the second kind, typed as you write them.";

    static final String EXAMPLES = """

            Examples:
              fredholm solve "f(x) + 1/pi*int(f(t)/(1+(x-t)^2), t, -1, 1) = 1" --at 0,0.5,1
              fredholm solve "u(t) = 1 - int(u(s)/sqrt(t-s), s, 0, t)" --interval 0,2
              fredholm eig "int(exp(-abs(s-t))*f(s), s, 0, 10) = m*f(t)" --count 4
              fredholm study "f(x) = abs(x) + int(x*t*f(t), t, -1, 1)" -n 16,32,64
              fredholm solve --help

            Exit codes:
              0  solved: to the tolerance, or at the size given with -n
              2  bad or unsupported input
              3  no trustworthy answer: no unique solution, or the tolerance was not reached
            """;

    static final String COMPLETION = "Print the completion script for bash and zsh: source <(fredholm completion)";

    static final String CHECK = "Test each plugin against its contract; the exit code is 2 if one fails.";

    private Help() {}

    static String summary(Verb verb) {
        return switch (verb) {
            case SOLVE -> "Solve an equation, to a tolerance or at a fixed size.";
            case STUDY -> "Compare methods and sizes: errors, observed order, condition number and time.";
            case EIG -> "Find eigenvalues and eigenfunctions. The one name without a value is the eigenvalue.";
            case PLUGINS -> "List the installed kernel families, moment providers and methods, or check them.";
        };
    }

    static String examples(Verb verb) {
        return "\nExamples:\n"
                + switch (verb) {
                    case SOLVE -> """
                  fredholm solve "f(x) + 1/pi*int(f(t)/(1+(x-t)^2), t, -1, 1) = 1" --at 0,0.5,1
                  fredholm solve "u(t) = 1 - int(u(s)/sqrt(t-s), s, 0, t)" --interval 0,2
                  fredholm solve "f(x) = 1 + int(d/(d^2+(x-t)^2)*f(t), t, -1, 1)/pi" \\
                      --set d=0.1:1:10 --eval "int(f(t), t, -1, 1)/2" --format csv
                """;
                    case STUDY -> """
                  fredholm study "f(x) = abs(x) + int(x*t*f(t), t, -1, 1)" -n 16,32,64
                  fredholm study "f(x) = x^2 + int(x*t*f(t), t, -1, 1)" --exact "x^2" -n 16,32
                """;
                    case EIG -> """
                  fredholm eig "int(exp(-abs(s-t))*f(s), s, 0, 10) = m*f(t)" --count 4
                  fredholm eig "f(x) = c*int(min(x,t)*f(t), t, 0, b)" --set b=1,2 --count 1
                """;
                    case PLUGINS ->
                        "  fredholm plugins --format json\n  fredholm plugins check --plugins my-plugin/target\n";
                };
    }
}
