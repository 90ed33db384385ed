package io.fredholm.app.language.evaluation;

import io.fredholm.app.language.expression.Op;

/** Tells when an operation magnifies the rounding error of its operand. */
final class Cancellation {
    /** Plain arithmetic is trusted as long as one step loses no more than this factor. */
    static final double LOSS = 32;

    private Cancellation() {}

    static boolean canOccur(Op op) {
        return switch (op) {
            case ADD, SUBTRACT, LOG, LOG1P, SIN, COS, FLOOR -> true;
            default -> false;
        };
    }

    static boolean occurs(Op op, double operand, double result) {
        return switch (op) {
            case LOG -> LOSS * Math.abs(result) < 1;
            case LOG1P -> LOSS * (1 + operand) < 1;
            case SIN, COS -> LOSS * Math.abs(result) < 1 && Math.abs(operand) > 1;
            case FLOOR -> Math.abs(operand - Math.rint(operand)) < 1e-6;
            default -> LOSS * Math.abs(result) < Math.abs(operand);
        };
    }
}
