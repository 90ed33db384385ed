package io.fredholm.core;

import java.util.ArrayList;
import java.util.List;

/**
 * Where a kernel is rough. The solver checks every quadrature against the kernel's values, so a declaration mostly
 * saves time; but a narrow peak off the diagonal may go unseen unless {@link #alongLine} names it.
 */
public final class Roughness {
    /** How a kernel behaves as x approaches y. */
    public enum Diagonal {
        /** Not declared. */
        UNKNOWN,
        /** Smooth across the diagonal, though perhaps sharply peaked. */
        SMOOTH,
        /** Smooth on each side, with a kink or a jump between them. */
        PIECEWISE_SMOOTH,
        /** Like log|x-y|. */
        LOGARITHMIC,
        /** Like |x-y|^exponent. */
        POWER
    }

    /**
     * The line x = slope y + intercept.
     *
     * @param slope the slope; 0 for a fixed x
     * @param intercept the value of x at y = 0
     */
    public record Line(double slope, double intercept) {}

    private final Diagonal diagonal;
    private final double exponent;
    private final double frequency;
    private final List<Line> lines;
    private final boolean roughAtEnds;
    private final boolean dependsOnY;

    private Roughness(Diagonal diagonal, double exponent) {
        this(diagonal, exponent, 0, List.of(), false, true);
    }

    private Roughness(
            Diagonal diagonal,
            double exponent,
            double frequency,
            List<Line> lines,
            boolean roughAtEnds,
            boolean dependsOnY) {
        this.diagonal = diagonal;
        this.exponent = exponent;
        this.frequency = frequency;
        this.lines = List.copyOf(lines);
        this.roughAtEnds = roughAtEnds;
        this.dependsOnY = dependsOnY;
    }

    /** Declares nothing about the diagonal. */
    public static Roughness unknown() {
        return new Roughness(Diagonal.UNKNOWN, 0);
    }

    /** Declares a kernel that is smooth across the diagonal. */
    public static Roughness smooth() {
        return new Roughness(Diagonal.SMOOTH, 0);
    }

    /** Declares a kink or a jump on the diagonal. */
    public static Roughness piecewiseSmooth() {
        return new Roughness(Diagonal.PIECEWISE_SMOOTH, 0);
    }

    /** Declares a singularity like log|x-y|. */
    public static Roughness logarithmic() {
        return new Roughness(Diagonal.LOGARITHMIC, 0);
    }

    /** Declares a kernel like |x-y|^exponent near the diagonal, for an exponent above -1. */
    public static Roughness power(double exponent) {
        if (!(exponent > -1)) {
            throw new InvalidInputException(
                    "the kernel is not integrable: abs(x-y)^mu needs an exponent above -1, not " + exponent);
        }
        return new Roughness(Diagonal.POWER, exponent);
    }

    /** Adds that the kernel oscillates in x, at up to |frequency| radians for each unit of x. */
    public Roughness oscillating(double frequency) {
        return new Roughness(diagonal, exponent, Math.abs(frequency), lines, roughAtEnds, dependsOnY);
    }

    /** Adds a kink, a jump or a narrow peak along x = slope y + intercept. */
    public Roughness alongLine(double slope, double intercept) {
        List<Line> more = new ArrayList<>(lines);
        more.add(new Line(slope, intercept));
        return new Roughness(diagonal, exponent, frequency, more, roughAtEnds, dependsOnY);
    }

    /** Adds that the kernel is rough as x approaches an end of the interval. */
    public Roughness atEnds() {
        return new Roughness(diagonal, exponent, frequency, lines, true, dependsOnY);
    }

    /** Adds that the kernel is a function of x alone. The solver relies on this one without a check. */
    public Roughness independentOfY() {
        return new Roughness(diagonal, exponent, frequency, lines, roughAtEnds, false);
    }

    /** Returns the behaviour on the diagonal. */
    public Diagonal diagonal() {
        return diagonal;
    }

    /** Returns the exponent of a {@link Diagonal#POWER} kernel, and 0 for any other. */
    public double exponent() {
        return exponent;
    }

    /** Returns the angular frequency in x, or 0 if none is declared. */
    public double frequency() {
        return frequency;
    }

    /** Returns the rough lines other than the diagonal. */
    public List<Line> lines() {
        return lines;
    }

    /** Returns whether the kernel is declared rough at the ends. */
    public boolean isRoughAtEnds() {
        return roughAtEnds;
    }

    /** Returns false if the kernel is a function of x alone. */
    public boolean dependsOnY() {
        return dependsOnY;
    }
}
