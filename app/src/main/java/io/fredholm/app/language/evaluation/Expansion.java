package io.fredholm.app.language.evaluation;

import io.fredholm.app.language.evaluation.Tape.Step;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Rounding;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The series of the steps of a tape about one anchor, on one side of it, made when they are first asked for. */
final class Expansion {
    private static final int MAX_ORDER = 100;

    private final Tape tape;
    private final double anchor;
    private final double[] values;
    private final Map<Integer, Optional<Series>> known = new HashMap<>();
    private double side;

    /** Creates the expansion; the array holds the values of the steps at the point that is being evaluated. */
    Expansion(Tape tape, double anchor, double[] values) {
        this.tape = tape;
        this.anchor = anchor;
        this.values = values;
    }

    Expansion onSideOf(double offset) {
        if (side != Math.signum(offset)) {
            side = Math.signum(offset);
            known.clear();
        }
        return this;
    }

    /** Returns the series of a step, or null if it has none or none is known. */
    @Nullable
    Series of(int index) {
        Optional<Series> series = known.get(index);
        if (series == null) {
            series = Optional.ofNullable(expand(index, tape.step(index)));
            known.put(index, series);
        }
        return series.orElse(null);
    }

    private @Nullable Series expand(int index, Step step) {
        if (!step.varies()) {
            return Series.linear(values[index], 0);
        }
        if (!step.op().isArithmetic()) {
            return step.op().arity() == 0 ? Series.linear(step.op() == Op.X ? anchor : 0, 1) : null;
        }
        Series a = of(step.a());
        Series b = of(step.b());
        if (a == null || b == null || Math.abs(a.order()) + Math.abs(b.order()) > MAX_ORDER) {
            return null;
        }
        return switch (step.op()) {
            case ADD -> a.plus(b, 1);
            case SUBTRACT -> a.plus(b, -1);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.times(b.power(-1));
            case POWER -> tape.step(step.b()).varies() ? null : power(a, b.base());
            case ABS -> a.times(Series.linear(sign(a), 0));
            case TANH -> quotient(function(Op.SINH, a, a), function(Op.COSH, a, a));
            case ATAN2 -> tape.step(step.b()).varies() || b.base() != 1 ? null : function(Op.ATAN2, b, a);
            default -> step.op().arity() == 2 && tape.step(step.a()).varies() ? null : function(step.op(), a, b);
        };
    }

    private double sign(Series a) {
        return Math.signum(a.coefficient(a.order())) * Math.pow(side, a.order());
    }

    private static @Nullable Series power(Series a, double exponent) {
        boolean regular = a.order() == 0 || (Rounding.isWhole(exponent) && Math.abs(exponent) < MAX_ORDER);
        return regular ? a.power(exponent) : null;
    }

    private static @Nullable Series quotient(@Nullable Series a, @Nullable Series b) {
        return a == null || b == null ? null : a.times(b.power(-1));
    }

    private static @Nullable Series function(Op op, Series order, Series argument) {
        IntToDoubleFunction taylor = argument.order() < 0 ? null : taylor(op, order.base(), argument.base());
        if (taylor == null) {
            return null;
        }
        double[] coefficients = new double[Series.TERMS];
        for (int k = 0; k < coefficients.length; k++) {
            coefficients[k] = taylor.applyAsDouble(k);
        }
        return argument.compose(coefficients);
    }

    /** Returns the Taylor coefficients at a point: of an elementary function anywhere, of some others at zero. */
    private static @Nullable IntToDoubleFunction taylor(Op op, double order, double at) {
        return switch (op) {
            case EXP, EXPM1 -> k -> (k == 0 ? op.apply(at, 0) : Math.exp(at)) / factorial(k);
            case LOG, LOG1P -> {
                double argument = op == Op.LOG ? at : 1 + at;
                yield k -> k == 0 ? IncrementRules.base(op, at, 0) : -Math.pow(-argument, -k) / k;
            }
            case SIN -> k -> sine(k, at) / factorial(k);
            case COS -> k -> sine(k + 1, at) / factorial(k);
            case SINH, COSH -> k -> ((k % 2 == 0) == (op == Op.SINH) ? Math.sinh(at) : Math.cosh(at)) / factorial(k);
            default -> at == 0 ? maclaurin(op, order) : null;
        };
    }

    private static @Nullable IntToDoubleFunction maclaurin(Op op, double order) {
        return switch (op) {
            case SINC -> k -> sine(k + 1, 0) / factorial(k + 1);
            case ATAN2 -> k -> k == 0 ? 0 : sine(k, 0) / k;
            case ERF -> k -> k == 0 ? 0 : 2 / Math.sqrt(Math.PI) * sine(k, 0) / (k * factorial(k / 2));
            case BESSELJ, BESSELI ->
                Rounding.isWhole(order) && order >= 0 && order < Series.TERMS ? k -> bessel(op, (int) order, k) : null;
            default -> null;
        };
    }

    private static double bessel(Op op, int order, int k) {
        int m = (k - order) / 2;
        double sign = op == Op.BESSELJ && m % 2 == 1 ? -1 : 1;
        return k < order || (k - order) % 2 == 1 ? 0 : Math.scalb(sign, -k) / (factorial(m) * factorial(m + order));
    }

    /** Returns the k-th derivative of the sine. */
    private static double sine(int k, double at) {
        return (k % 4 < 2 ? 1 : -1) * IncrementRules.base(k % 2 == 0 ? Op.SIN : Op.COS, at, 0);
    }

    private static double factorial(int k) {
        return Op.GAMMA.apply(k + 1, 0);
    }
}
