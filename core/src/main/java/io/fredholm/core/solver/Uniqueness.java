package io.fredholm.core.solver;

import io.fredholm.core.NoUniqueSolutionException;
import io.fredholm.core.operator.OperatorSurvey;
import org.jspecify.annotations.Nullable;

/**
 * Whether 1 is an eigenvalue of K, as far as two levels show. If it is, the gain of the weakest mode grows with every
 * refinement until it meets rounding; if not, that gain settles. All figures are ratios, so scale plays no part.
 *
 * @param mode the weakest mode on the finer level; null for a Volterra operator, which has no eigenvalue
 * @param settled whether the levels agree that the solution is unique
 */
record Uniqueness(@Nullable Probe mode, boolean settled) {
    /** The operator is known to a few hundred rounding errors, so a gain beyond this cannot be told from infinity. */
    private static final double SINGULAR_GAIN = 2e12;
    /** A gain beyond this that is still growing when refinement must stop is taken for singularity. */
    private static final double SUSPECT_GAIN = 1e6;

    private static final double WARNING_GAIN = 1e4;
    private static final double HARMLESS_GAIN = 10;

    /** The levels agree if they differ by less than this share. */
    private static final double AGREEMENT = 0.15;

    /**
     * Judges two levels.
     *
     * @param probeChange the relative change, between them, in the response to the smooth probe
     * @throws NoUniqueSolutionException if the finer one is singular to working precision
     */
    static Uniqueness of(Level coarse, Level fine, double probeChange) {
        OperatorSurvey operator = fine.system.problem.operator();
        if (operator.isVolterra()) {
            return new Uniqueness(null, true);
        }
        Probe noise = Probe.noise(fine.system);
        Probe mode = weakestMode(fine.system, noise);
        boolean resolved = operator.size() < 0.5 || fine.system.seesEveryWave();
        boolean settled = resolved && probeChange <= AGREEMENT;
        if (settled && mode.gain() > HARMLESS_GAIN) {
            double coarseGain = Probe.of(coarse.system, fine.carry(mode.input(), coarse.system), new double[0])
                    .gain();
            settled = Math.abs(coarseGain / mode.gain() - 1) <= AGREEMENT;
        } else if (settled) {
            // If most modes have eigenvalues above 1, those of finer modes must pass 1 on their way to 0.
            settled = !noise.isReversed(fine.system);
        }
        return new Uniqueness(mode, settled);
    }

    /** Returns the weakest mode, or throws if the system is singular to working precision. */
    static Probe weakestMode(DiscreteSystem system) {
        return weakestMode(system, Probe.noise(system));
    }

    private static Probe weakestMode(DiscreteSystem system, Probe noise) {
        Probe mode = noise.weakestMode(system);
        if (mode.gain() > WARNING_GAIN
                && mode.gain() * Math.max(1, system.problem.operator().size()) > SINGULAR_GAIN) {
            throw singular();
        }
        return mode;
    }

    static NoUniqueSolutionException singular() {
        return new NoUniqueSolutionException("the equation has no unique solution: it is singular to working precision,"
                + " since 1 is an eigenvalue of its integral operator; check the factor in front of the integral");
    }

    double gain() {
        return mode == null ? 1 : mode.gain();
    }

    boolean isNearlySingular() {
        return gain() > WARNING_GAIN;
    }

    /** Throws if refinement has ended with a large gain that did not settle. */
    void requireNoSuspicion() {
        if (!settled && gain() > SUSPECT_GAIN) {
            throw new NoUniqueSolutionException("the equation seems to have no unique solution: an eigenvalue of its"
                    + " integral operator is within " + Messages.brief(1 / gain()) + " of 1, which is as close as the"
                    + " method can tell; check the factor in front of the integral");
        }
    }
}
