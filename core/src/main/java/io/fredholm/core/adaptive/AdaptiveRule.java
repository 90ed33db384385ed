package io.fredholm.core.adaptive;

import org.jspecify.annotations.Nullable;

/**
 * Finds a quadrature rule for a function of the distance s from an origin, at which it may be singular. The rule also
 * integrates the function times a polynomial that is well resolved on the whole range.
 *
 * <p>Pieces are halved until Gauss's rule is good on each. Toward a singular origin they follow a ladder of ever longer
 * steps in log s, which serves any mix of powers above -1 and logarithms with about 100 samples, and a pure power is
 * summed in closed form below the last step. What cannot be resolved is not hidden, but added to {@link #error}.
 *
 * <p>An instance gathers totals over its calls, and belongs to one thread.
 */
public final class AdaptiveRule {
    /** The depths log(top/s) at which the ladder's steps end. */
    private static final double[] LADDER = {0, 2.5, 8, 20, 44, 100, 200, 400, 700};

    private static final double[][] LADDER_DISTANCES = new double[LADDER.length - 1][];
    /** Nothing new is expected of a function below this share of a length on which it varies. */
    private static final double FINEST_SCALE = 1e-18;

    private static final double SMALLEST_DISTANCE = 1e-305;
    /** Gauss's rule of the piece's order is exact to rounding on this much of an oscillation. */
    private static final double RADIANS_PER_PIECE = 14;

    static {
        for (int step = 0; step < LADDER_DISTANCES.length; step++) {
            LADDER_DISTANCES[step] = Piece.unitDistances(LADDER[step], LADDER[step + 1]);
        }
    }

    private final Integrand integrand;
    private final double scale;
    private final double frequency;
    private final int maxPieces;
    private double tolerance;
    private int pieces;
    private long totalPieces;
    private double unresolved;
    private double squaredNoise;
    private double absoluteIntegral;
    private double slowestRate = Double.POSITIVE_INFINITY;

    /**
     * Creates a rule.
     *
     * @param integrand the function, and the receiver of the rule
     * @param scale the length of the whole interval
     * @param frequency the function's angular frequency, or 0
     * @param maxPieces the number of pieces, between two calls of {@link #reset}, after which none is halved
     */
    public AdaptiveRule(Integrand integrand, double scale, double frequency, int maxPieces) {
        this.integrand = integrand;
        this.scale = scale;
        this.frequency = frequency;
        this.maxPieces = maxPieces;
    }

    /** Clears the totals, other than {@link #samples}. */
    public void reset() {
        pieces = 0;
        unresolved = 0;
        squaredNoise = 0;
        absoluteIntegral = 0;
        slowestRate = Double.POSITIVE_INFINITY;
    }

    /** Sets the absolute error allowed on each piece. */
    public void setTolerance(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Returns the error beyond the tolerance: noise in the samples, and pieces that were given up. */
    public double error() {
        return unresolved + Math.sqrt(squaredNoise);
    }

    /** Returns the integral of the absolute value, roughly; infinite if it diverges. */
    public double absoluteIntegral() {
        return absoluteIntegral;
    }

    /** Returns the lowest exponent seen at an origin. */
    public double lowestExponent() {
        return slowestRate - 1;
    }

    /** Returns how many samples this instance has taken. */
    public long samples() {
        return totalPieces * Piece.ORDER;
    }

    /**
     * Integrates from one distance to another.
     *
     * @param from the smaller distance, often 0
     * @param to the larger distance
     * @param singular whether to expect a singularity or a peak at the origin; one is also found unannounced
     * @param clearance the distance from the origin to the nearest other singular point, or 0 if there is none
     */
    public void integrate(double from, double to, boolean singular, double clearance) {
        double wanted = Math.ceil((to - from) * frequency / RADIANS_PER_PIECE);
        int parts = wanted > 1 && wanted <= maxPieces - pieces ? (int) wanted : 1;
        if (wanted > 1 && parts == 1) {
            pieces = maxPieces;
        }
        double start = from;
        for (int part = 1; part <= parts; part++) {
            double end = part == parts ? to : from + (to - from) * part / parts;
            if (singular && start < end / 4) {
                descend(start, end, clearance);
            } else {
                settle(counted(Piece.linear(integrand, start, end)), start == 0, clearance);
            }
            start = end;
        }
    }

    private Piece counted(Piece piece) {
        pieces++;
        totalPieces++;
        return piece;
    }

    /** Accepts the piece or its parts. With atOrigin, a half that fails at the origin is handed to the ladder. */
    private void settle(Piece piece, boolean atOrigin, double clearance) {
        if (piece.error() <= tolerance) {
            accept(piece);
            return;
        }
        boolean indivisible = piece.length() <= 64 * Math.ulp(piece.to);
        if (!piece.isFinite() && piece.undefinedSamples() > 2) {
            abandonUndefined(piece);
        } else if (indivisible || pieces >= maxPieces) {
            double before = absoluteIntegral;
            accept(piece);
            // Near an unannounced singular point, the samples hold only a part of the integral.
            double mass = absoluteIntegral - before;
            unresolved += piece.error() < 1e-3 * mass ? piece.error() : 10 * mass;
        } else {
            halve(piece, atOrigin, clearance);
        }
    }

    private void halve(Piece piece, boolean atOrigin, double clearance) {
        double middle = piece.from + piece.length() / 2;
        Piece first = counted(piece.part(integrand, piece.from, middle));
        Piece second = counted(piece.part(integrand, middle, piece.to));
        if (isNoise(first, piece) && isNoise(second, piece)) {
            accept(first);
            accept(second);
            squaredNoise += first.error() * first.error() + second.error() * second.error();
            return;
        }
        if (atOrigin && !(first.error() <= tolerance) && second.error() <= tolerance) {
            descend(0, middle, clearance);
        } else {
            settle(first, atOrigin, clearance);
        }
        settle(second, false, clearance);
    }

    /** Noise is small, has no decaying coefficients, and does not shrink when its piece is halved. */
    private boolean isNoise(Piece half, Piece whole) {
        Resolution resolution = half.resolution;
        if (!resolution.isFlat() || !(resolution.tail() > whole.resolution.tail() / 10)) {
            return false;
        }
        double rounding = Math.max(1e-7 * resolution.size(), half.slope() * integrand.argumentRounding());
        return resolution.interpolationError() <= rounding;
    }

    private void abandonUndefined(Piece piece) {
        if (piece.width() > 1e3 * integrand.argumentRounding()) {
            integrand.undefinedAt(piece.firstUndefinedDistance());
            unresolved = Double.POSITIVE_INFINITY;
            return;
        }
        double before = absoluteIntegral;
        accept(piece);
        unresolved += 10 * (absoluteIntegral - before);
    }

    private void accept(Piece piece) {
        double[] weighted = piece.weightedValues();
        for (double value : weighted) {
            absoluteIntegral += Math.abs(value);
        }
        integrand.accept(piece.distances, weighted, weighted.length);
    }

    /** Walks down the ladder from top to bottom, or toward the origin if bottom is 0. */
    private void descend(double bottom, double top, double clearance) {
        double deepest = Math.log(top) - Math.log(Math.max(bottom, Math.min(SMALLEST_DISTANCE, top * 1e-4)));
        PowerTail tail = null;
        for (int step = 0; step < LADDER_DISTANCES.length && LADDER[step] < deepest; step++) {
            double end = Math.min(LADDER[step + 1], deepest);
            double[] unit = end < LADDER[step + 1] ? Piece.unitDistances(LADDER[step], end) : LADDER_DISTANCES[step];
            Piece piece = counted(Piece.logarithmic(integrand, top, LADDER[step], end, unit));
            if (!piece.isFinite()
                    && piece.firstUndefinedDistance() < 1e-13 * scale + 1e3 * integrand.argumentRounding()) {
                endAtUndefined(piece, tail, bottom);
                return;
            }
            settle(piece, false, 0);
            double reached = top * Math.exp(-end);
            if (!piece.isFinite() || (bottom > 0 && end == deepest)) {
                tail = null;
            } else if (reached < 1e-6 * scale || end == deepest) {
                tail = PowerTail.after(piece);
                if (bottom == 0 && isFinal(tail, reached, top, clearance)) {
                    acceptTail(tail, 0);
                    return;
                }
            }
        }
        if (tail != null) {
            acceptTail(tail, tail.error());
        }
    }

    private boolean isFinal(PowerTail tail, double reached, double top, double clearance) {
        if (reached > FINEST_SCALE * scale) {
            return false;
        }
        boolean alone = reached <= FINEST_SCALE * (clearance > 0 ? Math.min(top, clearance) : top);
        double size = Math.abs(tail.value());
        return Double.isFinite(size) && (size <= tolerance || (alone && tail.error() <= tolerance + 1e-15 * size));
    }

    /**
     * Ends the ladder at a step on which the function underflows or meets its own rounding, as one that ignores the
     * exact distance does. Unless the tail is a pure power already, the sound part of the step is used first.
     */
    private void endAtUndefined(Piece step, @Nullable PowerTail known, double bottom) {
        PowerTail tail = known;
        if (tail == null || !(tail.error() <= 1e-5 * Math.abs(tail.value()))) {
            double end = Math.log(step.top / step.firstUndefinedDistance()) - 4;
            Piece sound = end > step.from + 1 ? counted(step.part(integrand, step.from, end)) : step;
            if (sound.isFinite()) {
                settle(sound, false, 0);
                tail = PowerTail.after(sound);
            }
        }
        if (tail == null) {
            abandonUndefined(step);
        } else {
            acceptTail(tail, bottom > 0 ? Math.abs(tail.value()) : tail.error());
        }
    }

    private void acceptTail(PowerTail tail, double error) {
        unresolved += error;
        absoluteIntegral += Math.abs(tail.value());
        slowestRate = Math.min(slowestRate, tail.rate());
        integrand.accept(new double[] {0}, new double[] {tail.value()}, 1);
    }
}
