package io.fredholm.app.language.evaluation;

import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Printer;
import io.fredholm.app.language.syntax.FormulaException;
import io.fredholm.app.language.syntax.Span;
import java.util.List;
import java.util.Optional;

/**
 * The innermost part of a formula that has no finite value at some point.
 *
 * @param span where it was typed
 * @param what what went wrong, to follow the part in a sentence
 */
public record Fault(Span span, String what) {
    /**
     * Finds the fault, if the formula has one at (x, y).
     *
     * @throws io.fredholm.core.PluginException if it is a plugin's kernel that gives no number
     */
    public static Optional<Fault> find(Expr formula, double x, double y, Span around) {
        double value = formula.valueAt(x, y);
        if (Double.isFinite(value)) {
            return Optional.empty();
        }
        Span span = formula.spanOr(around);
        for (Expr argument : deciding(formula, x, y)) {
            double inner = argument.valueAt(x, y);
            if (Double.isNaN(inner) || (Double.isInfinite(inner) && !formula.is(Op.DIVIDE))) {
                return find(argument, x, y, span);
            }
        }
        if (formula.is(Op.FAMILY) && formula.kernel() instanceof PluginKernel plugin) {
            throw plugin.fault("gave " + value + " at (" + Printer.number(x) + ", " + Printer.number(y) + ")", null);
        }
        double[] operands = new double[formula.arguments().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = formula.argument(i).valueAt(x, y);
        }
        return Optional.of(new Fault(span, describe(formula.op(), value, operands)));
    }

    private static List<Expr> deciding(Expr formula, double x, double y) {
        if (!formula.is(Op.IF)) {
            return formula.arguments();
        }
        Expr condition = formula.argument(0);
        return List.of(condition, formula.argument(condition.valueAt(x, y) != 0 ? 1 : 2));
    }

    /** Says why an operation on these operands gave a value that is not finite. */
    public static String describe(Op op, double value, double... operands) {
        if (op == Op.DIVIDE && operands[1] == 0) {
            return "is undefined: it divides by zero";
        }
        if (op == Op.EXTERNAL) {
            return "is undefined or diverges";
        }
        if (!Double.isNaN(value)) {
            return "is infinite, or too large for double precision";
        }
        if (op == Op.POWER) {
            return "is not a number: it takes a root or a fractional power of a negative value";
        }
        return op == Op.LOG
                ? "is not a number: it takes the logarithm of a negative value"
                : "is not a number: an argument lies outside the domain of the function";
    }

    /** Returns the refusal, with a clause that says where, such as " at y = 2". */
    public FormulaException error(String where) {
        return span.error(span.text() + " " + what + where);
    }
}
