package io.fredholm.app.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import io.fredholm.core.Equation;
import io.fredholm.core.Points;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The estimate does not lie, on seeded random problems. The property {@code problems} sets how many. */
class ManufacturedSolutionsTest {
    private static final Solver SOLVER = Solver.create().withThreads(1);
    /** The right sides come from a quadrature, and are no more accurate than this. */
    private static final double ROUNDING = 2e-14;

    /** One solve; the errors are relative to the largest value of the true solution. */
    record Trial(
            String description, boolean automatic, boolean converged, double tolerance, double error, double estimate) {
        double ratio() {
            return error / (estimate + ROUNDING);
        }
    }

    @Test
    void convergedMeansWithinTheToleranceAndTheEstimateHolds() {
        List<Trial> trials = IntStream.range(0, Integer.getInteger("problems", 24))
                .parallel()
                .mapToObj(ManufacturedSolutionsTest::trial)
                .toList();
        List<Trial> automatic = trials.stream().filter(Trial::automatic).toList();
        long solved = automatic.stream().filter(Trial::converged).count();
        System.out.printf(
                Locale.ROOT,
                "%d problems; auto solved %d of %d; worst ratio of error to estimate %.2f%n",
                trials.size(),
                solved,
                automatic.size(),
                trials.stream().mapToDouble(Trial::ratio).max().orElseThrow());

        assertThat(trials)
                .filteredOn(trial -> trial.converged && trial.error > trial.tolerance)
                .isEmpty();
        assertThat(trials).filteredOn(trial -> !(trial.ratio() <= 10)).isEmpty();
        assertThat((double) solved).isGreaterThanOrEqualTo(0.9 * automatic.size());
    }

    static Trial trial(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ManufacturedProblem problem = new ManufacturedProblem(random);
        Equation equation = problem.equation();
        String method = List.of("auto", "auto", "auto", "auto", "auto", "panel", "vp", "lagrange")
                .get(random.nextInt(8));
        boolean global = method.equals("vp") || method.equals("lagrange");
        double tolerance = Math.pow(10, -random.nextInt(4, global ? 9 : 13));
        Solver solver = SOLVER.withMethod(method).withTolerance(tolerance);
        solver = random.nextBoolean() ? solver.iterated() : solver;
        int size = !method.equals("auto") && random.nextInt(3) == 0 ? random.nextInt(8, 300) : 0;
        Solution solution = size == 0 ? solver.solve(equation) : solver.solve(equation, size);

        double[] points = checkPoints(problem, random);
        double[] values = solution.values(Points.of(points));
        double norm = Arrays.stream(points)
                .map(y -> Math.abs(problem.solution(y)))
                .max()
                .orElseThrow();
        double error = IntStream.range(0, points.length)
                .mapToDouble(i -> Math.abs(values[i] - problem.solution(points[i])))
                .max()
                .orElseThrow();
        String description = "seed " + seed + ": " + problem.description + method + " size " + size + " -> "
                + solution.method() + " " + solution.size() + " " + solution.warnings();
        return new Trial(
                description,
                method.equals("auto"),
                solution.converged(),
                tolerance,
                error / norm,
                solution.errorEstimate() / norm);
    }

    /** The ends, points that close in on them and on the rough point, and random ones. */
    private static double[] checkPoints(ManufacturedProblem problem, SplittableRandom random) {
        double length = problem.upper - problem.lower;
        DoubleStream near = DoubleStream.iterate(0.04 * length, step -> step > 1e-13 * length, step -> step / 3)
                .flatMap(step -> DoubleStream.of(
                        problem.lower + step, problem.upper - step, problem.feature - step, problem.feature + step));
        DoubleStream anywhere = random.doubles(200, problem.lower, problem.upper);
        return DoubleStream.concat(DoubleStream.of(problem.lower, problem.upper), DoubleStream.concat(near, anywhere))
                .toArray();
    }
}
