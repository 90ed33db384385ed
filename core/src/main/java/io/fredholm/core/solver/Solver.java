package io.fredholm.core.solver;

import io.fredholm.core.Equation;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.spi.Plugins;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Solves equations. By default it chooses the method and the size itself, for a relative error of 1e-10.
 *
 * <p>A solver is immutable and thread-safe, and keeps nothing from one solve to the next. It never prints. If the
 * calling thread is interrupted, a solve ends with a {@link java.util.concurrent.CancellationException}. Every other
 * failure is a {@link io.fredholm.core.FredholmException}.
 */
public final class Solver {
    /** The tolerance that holds unless another is set. */
    public static final double DEFAULT_TOLERANCE = 1e-10;

    private final Settings settings;

    private Solver(
            Plugins plugins,
            @Nullable ChosenMethod method,
            double tolerance,
            boolean iterate,
            @Nullable JacobiWeight space,
            Workers workers) {
        settings = new Settings(plugins, method, tolerance, iterate, space, workers);
    }

    /** Returns a solver with the plugins on the module path and the class path. */
    public static Solver create() {
        return create(Plugins.load());
    }

    /** Returns a solver with these plugins. */
    public static Solver create(Plugins plugins) {
        Workers workers = Workers.of(Runtime.getRuntime().availableProcessors());
        return new Solver(plugins, null, DEFAULT_TOLERANCE, false, null, workers);
    }

    /** Returns a solver that uses the named method with its defaults, or chooses one if the name is "auto". */
    public Solver withMethod(String name) {
        return withMethod(name, Map.of());
    }

    /** Returns a solver that uses the named method with these values of its parameters. */
    public Solver withMethod(String name, Map<String, ? extends Number> arguments) {
        Settings s = settings;
        ChosenMethod method = null;
        if (!name.equals("auto")) {
            method = PluginFaults.named(
                    s.plugins(), () -> ChosenMethod.of(s.plugins().method(name), arguments));
        } else if (!arguments.isEmpty()) {
            throw new InvalidInputException("the method auto takes no parameters");
        }
        return new Solver(s.plugins(), method, s.tolerance(), s.iterate(), s.space(), s.workers());
    }

    /** Returns a solver that aims at this relative error in the weighted maximum norm, from 1e-15 to below 1. */
    public Solver withTolerance(double tolerance) {
        if (!(tolerance >= 1e-15 && tolerance < 1)) {
            throw new InvalidInputException("the tolerance must be at least 1e-15 and below 1, not " + tolerance);
        }
        Settings s = settings;
        return new Solver(s.plugins(), s.method(), tolerance, s.iterate(), s.space(), s.workers());
    }

    /** Returns a solver that reports g + K f_n in place of f_n. The automatic choice always does. */
    public Solver iterated() {
        Settings s = settings;
        return new Solver(s.plugins(), s.method(), s.tolerance(), true, s.space(), s.workers());
    }

    /**
     * Returns a solver that measures errors with the weight u = (1-t)^gamma (1+t)^delta, where t runs from -1 to 1
     * across the interval. By default u is 1, or what data that are unbounded at an end need.
     */
    public Solver withSpace(double gamma, double delta) {
        if (!(gamma >= 0 && delta >= 0 && gamma <= 20 && delta <= 20)) {
            throw new InvalidInputException(
                    "the exponents of the space must be from 0 to 20, not " + gamma + " and " + delta);
        }
        Settings s = settings;
        JacobiWeight space = new JacobiWeight(gamma, delta);
        return new Solver(s.plugins(), s.method(), s.tolerance(), s.iterate(), space, s.workers());
    }

    /** Returns a solver that uses at most this many threads. Results do not depend on it. */
    public Solver withThreads(int threads) {
        Settings s = settings;
        return new Solver(s.plugins(), s.method(), s.tolerance(), s.iterate(), s.space(), Workers.of(threads));
    }

    /**
     * Solves to the tolerance. If that is out of reach, the best result is returned, with {@link Solution#converged}
     * false and a warning that says why.
     *
     * @throws io.fredholm.core.NoUniqueSolutionException if the equation has no solution, or many
     */
    public Solution solve(Equation equation) {
        return PluginFaults.named(settings.plugins(), () -> new EquationSolve(settings, equation).toTolerance());
    }

    /**
     * Solves with this many unknowns, and estimates the error against a second solve to a tolerance.
     *
     * @throws io.fredholm.core.NoUniqueSolutionException if the equation has no solution, or many
     */
    public Solution solve(Equation equation, int size) {
        return PluginFaults.named(settings.plugins(), () -> new EquationSolve(settings, equation).atSize(size));
    }

    /**
     * Runs the bare method with this many unknowns: there is no error estimate and no test for uniqueness. It is for
     * studying a method, and for inner loops once {@link #solve} has shown which size is enough.
     */
    public Approximation approximate(Equation equation, int size) {
        return PluginFaults.named(settings.plugins(), () -> new EquationSolve(settings, equation).bare(size));
    }

    /** Finds up to count leading eigenvalues of K f = lambda c f, to the tolerance. The right side is ignored. */
    public Spectrum eigenvalues(Equation equation, int count) {
        return PluginFaults.named(settings.plugins(), () -> new EigenSolve(settings, equation, count).toTolerance());
    }

    /** Finds up to count leading eigenvalues with this many unknowns. */
    public Spectrum eigenvalues(Equation equation, int count, int size) {
        return PluginFaults.named(settings.plugins(), () -> new EigenSolve(settings, equation, count).atSize(size));
    }
}
