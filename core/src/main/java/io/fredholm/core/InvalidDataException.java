package io.fredholm.core;

/** A function in the equation cannot be used near some point: it is undefined, not integrable, or vanishes. */
public final class InvalidDataException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    /** The parts of an equation. */
    public enum Part {
        /** The right side g. */
        RIGHT_SIDE,
        /** The coefficient c of the unknown. */
        COEFFICIENT,
        /** The kernel of an integral, or a factor of it. */
        INTEGRAL
    }

    private final Part part;
    private final double x;
    private final double y;

    /** Creates the failure of a part at (x, y); a variable that plays no role is NaN. */
    public InvalidDataException(String message, Part part, double x, double y) {
        super(message);
        this.part = part;
        this.x = x;
        this.y = y;
    }

    /** Returns the part at fault. */
    public Part part() {
        return part;
    }

    /** Returns the variable of integration at the fault, or NaN. */
    public double x() {
        return x;
    }

    /** Returns the free variable at the fault, or NaN. */
    public double y() {
        return y;
    }
}
