package io.fredholm.app.language.evaluation;

import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Rounding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A formula as a list of steps, each after its operands and none twice; the last is the result. Small powers become
 * products and square roots, and exp(u) - 1 and 1 - cos(u) become forms that do not cancel.
 */
final class Tape {
    private static final int LARGEST_CHEAP_POWER = 8;

    /**
     * One operation. An operand that the operation lacks repeats the first, and a leaf has itself as operands.
     *
     * @param source the formula that holds the constant, the function or the kernel
     * @param varies whether the value depends on x
     */
    record Step(Op op, int a, int b, int c, Expr source, boolean varies) {}

    private final List<Step> list = new ArrayList<>();
    private final Map<Expr, Integer> indices = new HashMap<>();
    private final Step[] steps;

    Tape(Expr formula) {
        int result = index(formula);
        steps = list.subList(0, result + 1).toArray(new Step[0]);
    }

    int size() {
        return steps.length;
    }

    Step step(int index) {
        return steps[index];
    }

    private int index(Expr e) {
        Integer known = indices.get(e);
        if (known != null) {
            return known;
        }
        int index = append(e);
        indices.put(e, index);
        return index;
    }

    private int append(Expr e) {
        if (isCheapPower(e)) {
            return power(e);
        }
        if (e.is(Op.SUBTRACT) && (e.argument(0).isConstant(1) || e.argument(1).isConstant(1))) {
            boolean fromOne = e.argument(0).isConstant(1);
            Expr function = e.argument(fromOne ? 1 : 0);
            if (function.is(Op.EXP) || function.is(Op.COS) || function.is(Op.COSH)) {
                return index(Algebra.scale(fromOne ? -1 : 1, minusOne(function)));
            }
        }
        int[] operands = new int[3];
        for (int i = 0; i < 3; i++) {
            operands[i] = i < e.op().arity() ? index(e.argument(i)) : i == 0 ? list.size() : operands[0];
        }
        list.add(new Step(e.op(), operands[0], operands[1], operands[2], e, e.hasX()));
        return list.size() - 1;
    }

    private static Expr minusOne(Expr function) {
        if (function.is(Op.EXP)) {
            return Algebra.apply(Op.EXPM1, function.argument(0));
        }
        Expr half = Algebra.apply(function.is(Op.COS) ? Op.SIN : Op.SINH, Algebra.scale(0.5, function.argument(0)));
        return Algebra.scale(function.is(Op.COS) ? -2 : 2, Algebra.power(half, 2));
    }

    private static boolean isCheapPower(Expr e) {
        double exponent = Algebra.isConstantPower(e) ? e.argument(1).value() : Double.NaN;
        return exponent != 0.5 && Math.abs(exponent) <= LARGEST_CHEAP_POWER && Rounding.isWhole(4 * exponent);
    }

    private int power(Expr e) {
        Expr base = e.argument(0);
        double exponent = e.argument(1).value();
        if (exponent < 0) {
            return binary(Op.DIVIDE, index(Expr.ONE), index(Algebra.power(base, -exponent)), e);
        }
        if (exponent == 0.25) {
            return binary(Op.POWER, index(Algebra.power(base, 0.5)), index(Expr.constant(0.5)), e);
        }
        double part = exponent == 0.75 ? 0.5 : Math.floor(Rounding.isWhole(exponent) ? exponent / 2 : exponent);
        return binary(Op.MULTIPLY, index(Algebra.power(base, part)), index(Algebra.power(base, exponent - part)), e);
    }

    private int binary(Op op, int a, int b, Expr source) {
        list.add(new Step(op, a, b, a, source, source.hasX()));
        return list.size() - 1;
    }

    /** Returns the value of a step other than a variable, from the values of its operands. */
    static double value(Step step, double a, double b, double c) {
        return switch (step.op()) {
            case CONSTANT -> step.source().value();
            case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
            case EXTERNAL -> step.source().function().value(a);
            case FAMILY -> step.source().kernel().value(a, b, c);
            default -> step.op().apply(a, b);
        };
    }

    /** Fills in the values at one point: of all steps, or only of those that do not depend on x. */
    void evaluate(double x, double y, double difference, boolean all, double[] values) {
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            if (all || !step.varies()) {
                values[i] = switch (step.op()) {
                    case X -> x;
                    case Y -> y;
                    case DIFFERENCE -> difference;
                    default -> value(step, values[step.a()], values[step.b()], values[step.c()]);
                };
            }
        }
    }
}
