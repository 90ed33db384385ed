package io.fredholm.core.solver;

import io.fredholm.core.Equation;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.RealFunction;
import io.fredholm.core.linear.BlockArnoldi.Mode;
import io.fredholm.core.linear.ComplexVector;
import io.fredholm.core.linear.Vectors;
import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.solver.EigenRefinement.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.complex.Complex;

/** The leading eigenvalues of an equation's operator, to a tolerance or at a size. */
record EigenSolve(Settings settings, Equation equation, int count) {
    private static final int MAX_COUNT = 200;
    private static final int POWER_STEPS = 60;

    private record FoundSpectrum(
            List<Eigenpair> eigenpairs, boolean converged, String method, int size, List<String> warnings)
            implements Spectrum {}

    private record FoundPair(EstimatedMode estimated, Eigenfunctions functions, int index) implements Eigenpair {
        @Override
        public double real() {
            return estimated.mode().value().getReal();
        }

        @Override
        public double imaginary() {
            return estimated.mode().value().getImaginary();
        }

        @Override
        public double errorEstimate() {
            return estimated.error();
        }

        @Override
        public RealFunction realPart() {
            return functions.part(index, false);
        }

        @Override
        public RealFunction imaginaryPart() {
            return functions.part(index, true);
        }

        @Override
        public double functionErrorEstimate() {
            return functions.error(index);
        }
    }

    EigenSolve {
        if (count < 1 || count > MAX_COUNT) {
            throw new InvalidInputException(
                    "the number of eigenvalues must be at least 1 and at most " + MAX_COUNT + ", not " + count);
        }
        equation = equation.equalTo(y -> 0);
    }

    Spectrum toTolerance() {
        PreparedProblem problem = settings.prepare(equation, settings.tolerance());
        MethodPlan plan = MethodPlan.of(settings);
        if (problem.operator().isVolterra()) {
            return none(plan.forFixedSize(problem));
        }
        Outcome outcome = refine(problem, plan);
        return spectrum(outcome.level().system(), outcome.modes(), true);
    }

    Spectrum atSize(int size) {
        PreparedProblem problem = settings.prepare(equation, settings.tolerance());
        ChosenMethod method = MethodPlan.of(settings).forFixedSize(problem);
        DiscreteSystem system = new DiscreteSystem(problem, method, method.discretize(problem, size));
        if (problem.operator().isVolterra()) {
            return none(method);
        }
        Outcome reference = refine(
                settings.prepare(equation, settings.tolerance() / 10),
                MethodPlan.automatic(settings.plugins(), method));
        List<ModeComparison> comparisons = ModeComparison.of(EigenLevel.of(system, count), reference.level(), count);
        List<EstimatedMode> modes = new ArrayList<>();
        for (int i = 0; i < comparisons.size(); i++) {
            ModeComparison comparison = comparisons.get(i);
            EstimatedMode truth = reference.modes().get(i);
            Mode own = comparison.partner();
            modes.add(
                    own == null
                            ? new EstimatedMode(truth.mode(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                            : new EstimatedMode(
                                    own,
                                    ModeComparison.distance(own, truth.mode()) + truth.error(),
                                    3 * comparison.residual() / comparison.gap() + truth.functionError()));
        }
        return spectrum(system, modes, false);
    }

    private Outcome refine(PreparedProblem problem, MethodPlan plan) {
        return plan.run(
                (method, isTrial) -> new EigenRefinement(problem, method, count, isTrial).run(), Outcome::shortfall, 1);
    }

    private static Spectrum none(ChosenMethod method) {
        List<String> warnings = List.of("there is no eigenvalue: a Volterra operator has none other than 0");
        return new FoundSpectrum(List.of(), true, method.plugin().name(), 0, warnings);
    }

    private Spectrum spectrum(DiscreteSystem system, List<EstimatedMode> candidates, boolean toTolerance) {
        List<EstimatedMode> genuine =
                tidy(candidates.stream().takeWhile(EstimatedMode::isGenuine).toList());
        List<EstimatedMode> modes = genuine.subList(0, Math.min(count, genuine.size()));
        double largest = modes.isEmpty()
                ? system.problem.operator().size()
                : modes.get(0).modulus();
        double worst = candidates.stream()
                .limit(count)
                .mapToDouble(EstimatedMode::error)
                .max()
                .orElse(0);
        boolean elusive = modes.isEmpty() && growthRate(system) > (system.seemsOfOneSign() ? 1e-13 : 1e-3) * largest;
        boolean converged = worst <= settings.tolerance() * largest && !elusive;
        List<String> warnings = Messages.theory(system.problem, system.method);
        if (modes.size() < count) {
            warnings.add("only " + modes.size() + " of the " + count + " eigenvalues asked for can be told from zero"
                    + (converged
                            ? ", beside an operator of size "
                                    + Messages.brief(system.problem.operator().size())
                            : " with " + system.size() + " unknowns"));
        }
        if (system.size() < system.problem.operator().oscillations() && toTolerance) {
            warnings.add("the kernel has " + system.problem.operator().oscillations()
                    + " half waves across the interval, more than the method can resolve within its limits");
        } else if (elusive) {
            warnings.add("the eigenvalues cannot be isolated: the spectrum is continuous, as that of 1/(x+y) is, or the"
                    + " kernel is too far from symmetric for double precision");
        } else if (!converged && toTolerance) {
            warnings.add("the tolerance " + Messages.brief(settings.tolerance()) + " was not reached: the error is"
                    + " estimated at " + Messages.brief(worst / largest) + " of the largest eigenvalue. Try "
                    + (settings.method() == null ? "" : "the method auto, ")
                    + "fewer eigenvalues or a looser tolerance.");
        }
        Eigenfunctions functions = new Eigenfunctions(system, settings.plugins(), modes);
        List<Eigenpair> pairs = new ArrayList<>();
        for (int i = 0; i < modes.size(); i++) {
            pairs.add(new FoundPair(modes.get(i), functions, i));
        }
        return new FoundSpectrum(
                List.copyOf(pairs),
                converged,
                system.discretization.description(),
                system.size(),
                List.copyOf(warnings));
    }

    /** Returns the factor by which K magnifies its own image in the long run: near 0 only if every eigenvalue is. */
    private static double growthRate(DiscreteSystem system) {
        double[] vector = new SplittableRandom(1903).doubles(system.size()).toArray();
        double rate = 1;
        for (int step = 0; step < POWER_STEPS && rate > 0; step++) {
            vector = system.applyWeighted(vector);
            double size = Vectors.max(vector);
            rate *= Math.pow(size, 1.0 / POWER_STEPS);
            vector = Vectors.scaled(1 / Math.max(size, Double.MIN_NORMAL), vector);
        }
        return rate;
    }

    /**
     * Rounding can turn a double eigenvalue into a complex pair, whose vector's two parts are then its two real
     * eigenvectors; and it decides the order of lambda and -lambda, of which the positive one is put first.
     */
    private static List<EstimatedMode> tidy(List<EstimatedMode> modes) {
        List<EstimatedMode> tidied = new ArrayList<>();
        for (EstimatedMode estimated : modes) {
            Mode mode = estimated.mode();
            double imaginary = mode.value().getImaginary();
            if (imaginary != 0 && Math.abs(imaginary) <= estimated.error()) {
                ComplexVector vector = mode.vector();
                boolean realIsLarger = Vectors.max(vector.real()) >= Vectors.max(vector.imaginary());
                double[] part = (imaginary > 0) == realIsLarger ? vector.real() : vector.imaginary();
                mode = new Mode(new Complex(mode.value().getReal()), ComplexVector.of(part), mode.uncertainty());
            }
            tidied.add(new EstimatedMode(mode, estimated.error(), estimated.functionError()));
            for (int i = tidied.size() - 1; i > 0 && belongsBefore(tidied.get(i), tidied.get(i - 1)); i--) {
                Collections.swap(tidied, i, i - 1);
            }
        }
        return tidied;
    }

    private static boolean belongsBefore(EstimatedMode later, EstimatedMode earlier) {
        double doubt = later.error() + earlier.error();
        return earlier.modulus() - later.modulus() <= doubt
                && later.mode().value().getReal() - earlier.mode().value().getReal() > later.modulus() / 100 + doubt;
    }
}
