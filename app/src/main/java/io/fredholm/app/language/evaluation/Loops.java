package io.fredholm.app.language.evaluation;

import io.fredholm.app.language.expression.Op;

/** One operation on whole arrays. The common ones have loops of their own, which the compiler can vectorise. */
final class Loops {
    private Loops() {}

    /** Sets out[i] = op(a[i], b[i]). */
    static void arrays(Op op, double[] a, double[] b, double[] out, int n) {
        switch (op) {
            case ADD -> {
                for (int i = 0; i < n; i++) out[i] = a[i] + b[i];
            }
            case SUBTRACT -> {
                for (int i = 0; i < n; i++) out[i] = a[i] - b[i];
            }
            case MULTIPLY -> {
                for (int i = 0; i < n; i++) out[i] = a[i] * b[i];
            }
            case DIVIDE -> {
                for (int i = 0; i < n; i++) out[i] = a[i] / b[i];
            }
            case ABS -> {
                for (int i = 0; i < n; i++) out[i] = Math.abs(a[i]);
            }
            default -> functions(op, a, b, out, n);
        }
    }

    private static void functions(Op op, double[] a, double[] b, double[] out, int n) {
        switch (op) {
            case EXP -> {
                for (int i = 0; i < n; i++) out[i] = Math.exp(a[i]);
            }
            case LOG -> {
                for (int i = 0; i < n; i++) out[i] = Math.log(a[i]);
            }
            case SIN -> {
                for (int i = 0; i < n; i++) out[i] = Math.sin(a[i]);
            }
            case COS -> {
                for (int i = 0; i < n; i++) out[i] = Math.cos(a[i]);
            }
            default -> {
                for (int i = 0; i < n; i++) out[i] = op.apply(a[i], b[i]);
            }
        }
    }

    /** Sets out[i] = op(a[i], b). */
    static void scalarSecond(Op op, double[] a, double b, double[] out, int n) {
        if (op == Op.ADD || op == Op.SUBTRACT) {
            double term = op == Op.ADD ? b : -b;
            for (int i = 0; i < n; i++) out[i] = a[i] + term;
        } else if (op == Op.MULTIPLY) {
            for (int i = 0; i < n; i++) out[i] = a[i] * b;
        } else if (op == Op.DIVIDE) {
            for (int i = 0; i < n; i++) out[i] = a[i] / b;
        } else if (op == Op.POWER && b == 0.5) {
            for (int i = 0; i < n; i++) out[i] = Math.sqrt(a[i]);
        } else {
            for (int i = 0; i < n; i++) out[i] = op.apply(a[i], b);
        }
    }

    /** Sets out[i] = op(a, b[i]). */
    static void scalarFirst(Op op, double a, double[] b, double[] out, int n) {
        if (op == Op.ADD || op == Op.MULTIPLY) {
            scalarSecond(op, b, a, out, n);
        } else if (op == Op.SUBTRACT) {
            for (int i = 0; i < n; i++) out[i] = a - b[i];
        } else if (op == Op.DIVIDE) {
            for (int i = 0; i < n; i++) out[i] = a / b[i];
        } else {
            for (int i = 0; i < n; i++) out[i] = op.apply(a, b[i]);
        }
    }
}
