package io.fredholm.app.language.evaluation;

import io.fredholm.app.language.evaluation.Tape.Step;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a tape at x = anchor + offset without losing the offset. Each step carries its base, which is its value at
 * the anchor, and its increment from there, found by a rule that does not cancel. Where bases cancel, as in 1 - x^2 at
 * 1, the increments remain; a base that is zero up to rounding counts as zero. Where the increments cancel too, a
 * {@link Series} takes over.
 *
 * <p>An instance serves one thread.
 */
final class Increments {
    /** Offsets below this are candidates for underflow, and a formula follows its leading term there. */
    private static final double TINY = 1e-25;

    private final Tape tape;
    private final double[] bases;
    private final double[] increments;
    private final double[] values;

    private double anchor = Double.NaN;
    private double offset;
    private boolean basesKnown;
    private boolean underflow;
    private @Nullable Expansion expansion;

    Increments(Tape tape, double y) {
        this.tape = tape;

        bases = new double[tape.size()];
        increments = new double[tape.size()];
        values = new double[tape.size()];
        tape.evaluate(Double.NaN, y, Double.NaN, false, values);
        System.arraycopy(values, 0, bases, 0, values.length);
    }

    /** Returns the value at anchor + offset, which rounds to x. For a kernel the anchor is y. */
    double value(double newAnchor, double newOffset, double x) {
        if (newAnchor != anchor) {
            anchor = newAnchor;
            basesKnown = false;
            expansion = null;
        }
        double value = evaluate(newOffset, x);
        boolean lost = (underflow || !Double.isFinite(value)) && newOffset != 0 && Math.abs(newOffset) < TINY;
        double extrapolated = lost ? extrapolate(newOffset) : Double.NaN;
        return Double.isNaN(extrapolated) ? value : extrapolated;
    }

    /** Continues a logarithm or a power of the offset from offsets at which nothing underflows. */
    private double extrapolate(double target) {
        double ratio = 0x1p16;
        double h = Math.scalb(Math.signum(target), Math.getExponent(target) / 2);
        while (Math.abs(h) < TINY && (!Double.isFinite(evaluate(h, anchor + h)) || underflow)) {
            h = Math.scalb(Math.signum(h), Math.getExponent(h) / 2);
        }
        if (Math.abs(h) >= TINY) {
            return Double.NaN;
        }
        double near = evaluate(h, anchor + h);
        double middle = evaluate(h * ratio, anchor + h * ratio);
        double far = evaluate(h * ratio * ratio, anchor + h * ratio * ratio);
        double steps = Math.log(h / target) / Math.log(ratio);
        if (Math.abs(near - middle) <= 1e-13 * Math.abs(near)) {
            return near;
        }
        boolean logarithmic = Math.abs(near - 2 * middle + far) < 1e-9 * Math.abs(near - middle);
        return logarithmic ? near + steps * (near - middle) : near * Math.pow(near / middle, steps);
    }

    private double evaluate(double newOffset, double x) {
        offset = newOffset;
        underflow = false;
        boolean reuse = basesKnown;
        basesKnown = true;
        for (int i = 0; i < tape.size(); i++) {
            Step step = tape.step(i);
            if (step.varies()) {
                double before = bases[i];
                advance(i, step, x, reuse);
                reuse &= Double.compare(before, bases[i]) == 0;
            }
        }
        return values[tape.size() - 1];
    }

    private void advance(int i, Step step, double x, boolean reuseBase) {
        int a = step.a();
        int b = step.b();
        switch (step.op()) {
            case X -> set(i, anchor, offset, x);
            case DIFFERENCE -> set(i, 0, offset, offset);
            case ADD -> sum(i, a, b, 1);
            case SUBTRACT -> sum(i, a, b, -1);
            case MULTIPLY, DIVIDE -> product(i, step.op(), a, b);
            case IF -> choose(i, Double.isNaN(values[a]) ? a : values[a] != 0 ? b : step.c());
            case MIN, MAX -> {
                sum(i, a, b, -1);
                choose(i, Double.isNaN(values[i]) ? i : (values[i] < 0) == (step.op() == Op.MIN) ? a : b);
            }
            case ABS -> {
                double sign = Math.signum(values[a]);
                set(i, sign * bases[a], sign * increments[a], Math.abs(values[a]));
            }
            case POSITIVE, HEAVISIDE, SIGN -> setFlat(i, step.op().apply(values[a], 0));
            case FLOOR -> setFlat(i, floor(a));
            case EXTERNAL -> set(i, Double.NaN, Double.NaN, external(step));
            case FAMILY -> set(i, Double.NaN, Double.NaN, Tape.value(step, values[a], values[b], values[step.c()]));
            default -> function(i, step, reuseBase ? bases[i] : IncrementRules.base(step.op(), bases[a], bases[b]));
        }
    }

    private void set(int i, double base, double increment, double value) {
        bases[i] = base;
        increments[i] = increment;
        values[i] = value;
    }

    private void setFlat(int i, double value) {
        set(i, value, 0, value);
    }

    private void choose(int i, int chosen) {
        set(i, bases[chosen], increments[chosen], values[chosen]);
    }

    private void sum(int i, int a, int b, double sign) {
        double base = Rounding.sum(bases[a], sign * bases[b]);
        double increment = increments[a] + sign * increments[b];
        double plain = values[a] + sign * values[b];
        double plainSize = Math.abs(values[a]) + Math.abs(values[b]);
        double splitSize = Math.abs(base) + Math.abs(increments[a]) + Math.abs(increments[b]);
        boolean split = splitSize < plainSize;
        double value = split ? base + increment : plain;
        double size = split ? splitSize : plainSize;
        boolean cancels = 2 * Cancellation.LOSS * Math.abs(value) < size;
        if (cancels && offset != 0 && (base == 0 || !Double.isFinite(base))) {
            Series series = expansion().of(i);
            double summed = series == null ? Double.NaN : series.sum(offset);
            if (series != null && Math.abs(summed - value) <= 1e-12 * size) {
                set(i, series.base(), series.increment(offset), summed);
                return;
            }
        }
        set(i, base, increment, value);
    }

    private void product(int i, Op op, int a, int b) {
        double base = op.apply(bases[a], bases[b]);
        double value = op.apply(values[a], values[b]);
        double first = op.apply(increments[a], values[b]);
        double second = op == Op.MULTIPLY ? bases[a] * increments[b] : -base * (increments[b] / values[b]);
        boolean exact = Math.abs(first) + Math.abs(second) < Math.abs(value) + Math.abs(base);
        set(i, base, exact ? first + second : value - base, value);
        underflow |= op == Op.DIVIDE && (isSubnormal(b) || (isSubnormal(a) && Math.abs(values[b]) < TINY));
    }

    private boolean isSubnormal(int i) {
        return Math.abs(values[i]) < Double.MIN_NORMAL;
    }

    private double floor(int a) {
        double whole = Math.rint(bases[a]);
        boolean atStep = Rounding.same(bases[a], whole) && Math.abs(increments[a]) < 0.5;
        return atStep ? whole + Math.floor(increments[a]) : Math.floor(values[a]);
    }

    private double external(Step step) {
        int a = step.a();
        return isNearBase(a)
                ? step.source().function().value(bases[a], increments[a])
                : step.source().function().value(values[a]);
    }

    /** Returns whether base and increment together say more about a step than its rounded value. */
    private boolean isNearBase(int a) {
        return Math.abs(increments[a]) < Math.abs(bases[a]) && !isLostInBase(a);
    }

    /** Returns whether a large base, as next to a pole, leaves few digits of the value in its sum with the increment. */
    private boolean isLostInBase(int a) {
        return Math.abs(bases[a]) > Cancellation.LOSS * Math.max(1, Math.abs(values[a]));
    }

    private void function(int i, Step step, double base) {
        Op op = step.op();
        int a = step.a();
        int b = step.b();
        underflow |= (op == Op.LOG || (op == Op.POWER && values[b] < 1)) && isSubnormal(a);
        double increment = IncrementRules.increment(op, base, bases[a], increments[a], bases[b], increments[b]);
        if (Double.isNaN(increment) && bases[b] == 0 && base != 0 && Double.isFinite(base)) {
            Series series = expansion().of(i);
            increment = series == null ? Double.NaN : series.increment(offset);
        }
        if (Double.isNaN(increment) && base != 0) {
            increment = IncrementRules.byDifferences(op, bases[a], increments[a], bases[b], increments[b]);
        }
        boolean summable = Math.abs(base) <= 4 * Math.abs(base + increment)
                && Double.isFinite(increment)
                && !isLostInBase(a)
                && !isLostInBase(b);
        double value = summable && isNearBase(op == Op.POWER ? a : b) ? base + increment : plain(op, a, b);
        set(i, base, summable ? increment : value - base, value);
    }

    private double plain(Op op, int a, int b) {
        boolean nearPole = op == Op.LOG1P && Rounding.same(bases[a], -1) && isNearBase(a);
        return nearPole ? Math.log(increments[a]) : op.apply(values[a], values[b]);
    }

    private Expansion expansion() {
        if (expansion == null) {
            expansion = new Expansion(tape, anchor, values);
        }
        return expansion.onSideOf(offset);
    }
}
