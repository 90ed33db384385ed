package io.fredholm.app.language.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes formulas for people to read, in the plain notation and with numbers rounded to ten digits. */
public final class Printer {
    private static final int COMPARISON = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private final String x;
    private final String y;

    /** Creates a printer with the names of the variable of integration and of the free variable. */
    public Printer(String x, String y) {
        this.x = x;
        this.y = y;
    }

    /** Writes a number. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
        boolean moderate = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e10);
        return moderate
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** Writes an interval. */
    public static String interval(double lower, double upper) {
        return "[" + number(lower) + ", " + number(upper) + "]";
    }

    /** Writes a formula. */
    public String print(Expr e) {
        return print(e, COMPARISON);
    }

    /** Writes a formula so that it can stand in a product. */
    public String factor(Expr e) {
        return print(e, PRODUCT);
    }

    private String print(Expr e, int context) {
        if (Algebra.isMultiple(e)
                && e.argument(0).isConstant(-1)
                && e.argument(1).is(Op.DIFFERENCE)) {
            return context > SUM ? "(" + y + "-" + x + ")" : y + "-" + x;
        }
        String text = bare(e);
        boolean signed = text.startsWith("-") && context > PRODUCT;
        return level(e) < context || signed ? "(" + text + ")" : text;
    }

    private static int level(Expr e) {
        return e.alias() != null
                ? ATOM
                : switch (e.op()) {
                    case POSITIVE, HEAVISIDE -> COMPARISON;
                    case ADD, SUBTRACT, DIFFERENCE -> SUM;
                    case MULTIPLY, DIVIDE -> PRODUCT;
                    case POWER -> e.argument(1).isConstant(0.5) ? ATOM : POWER;
                    default -> ATOM;
                };
    }

    private String bare(Expr e) {
        Expr.Alias alias = e.alias();
        if (alias != null) {
            return call(alias.name(), alias.arguments());
        }
        return switch (e.op()) {
            case CONSTANT -> number(e.value());
            case X -> x;
            case Y -> y;
            case DIFFERENCE -> x + "-" + y;
            case PARAMETER -> e.name();
            case ADD -> (print(e.argument(0), SUM) + "+" + print(e.argument(1), SUM)).replace("+-", "-");
            case SUBTRACT -> (print(e.argument(0), SUM) + "-" + factor(e.argument(1))).replace("--", "+");
            case MULTIPLY -> product(e.argument(0), e.argument(1));
            case DIVIDE -> factor(e.argument(0)) + "/" + print(e.argument(1), POWER);
            case POWER ->
                level(e) == ATOM
                        ? call("sqrt", List.of(e.argument(0)))
                        : print(e.argument(0), ATOM) + "^" + print(e.argument(1), ATOM);
            case POSITIVE -> print(e.argument(0), SUM) + " > 0";
            case HEAVISIDE -> print(e.argument(0), SUM) + " >= 0";
            case EXTERNAL -> String.valueOf(e.function());
            case FAMILY -> call(String.valueOf(e.kernel()), e.arguments().subList(0, 2));
            default -> call(e.op().name().toLowerCase(Locale.ROOT), e.arguments());
        };
    }

    private String product(Expr a, Expr b) {
        if (b.is(Op.DIFFERENCE) && a.value() < 0) {
            return number(-a.value()) + "*(" + y + "-" + x + ")";
        }
        String plain = factor(b);
        String second = plain.startsWith("-") ? "(" + plain + ")" : plain;
        return a.isConstant(-1) ? "-" + second : factor(a) + "*" + second;
    }

    private String call(String name, List<Expr> arguments) {
        StringJoiner call = new StringJoiner(", ", name + "(", ")");
        for (Expr argument : arguments) {
            call.add(print(argument));
        }
        return call.toString();
    }
}
