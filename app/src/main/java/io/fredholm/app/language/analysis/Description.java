package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Printer;
import io.fredholm.core.Equation;
import io.fredholm.core.Integral.Limits;
import io.fredholm.core.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Says how an equation was understood: the whole of it as it is solved, then the kernel and weight of each integral. */
final class Description {
    private static final int LONGEST_FORMULA = 400;
    private static final int MOST_BREAKS = 8;

    private final String unknown;
    private final String x;
    private final String y;
    private final Equation equation;
    private final Interval interval;
    private final Printer printer;

    Description(String unknown, String x, String y, Equation equation) {
        this.unknown = unknown;
        this.x = x;
        this.y = y;
        this.equation = equation;
        interval = equation.interval();
        printer = new Printer(x, y);
    }

    /** Returns the lines; for an eigenvalue problem, the eigenvalue is the factor in front of the unknown. */
    List<String> lines(Expr coefficient, List<Part> parts, Expr rightSide, String eigenvalue) {
        StringBuilder whole = new StringBuilder(eigenvalue + times(coefficient) + unknown + "(" + y + ")");
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            whole.append(part.factor() > 0 ? " - " : " + ").append(integral(part));
            lines.add((parts.size() > 1 ? "integral " + (i + 1) + ": " : "") + factors(part));
        }
        String line = whole + " = " + shortened(printer.print(rightSide)) + ", " + y + " in "
                + Printer.interval(interval.lower(), interval.upper());
        lines.add(0, line);
        if (!equation.breaks().isEmpty()) {
            lines.add(breaks());
        }
        if (line.contains("sinc(")) {
            lines.add("sinc(z) is sin(z)/z");
        }
        return lines;
    }

    private String integral(Part part) {
        String lower = part.limits() == Limits.FROM_Y ? y : Printer.number(interval.lower());
        String upper = part.limits() == Limits.UP_TO_Y ? y : Printer.number(interval.upper());
        return times(Expr.constant(Math.abs(part.factor()))) + times(part.outer()) + "int(" + times(part.kernel())
                + times(part.inner()) + times(weight(part)) + unknown + "(" + x + "), " + x + ", " + lower + ", "
                + upper + ")";
    }

    private String factors(Part part) {
        String kernel = "kernel " + shortened(printer.print(part.kernel()));
        String family = part.member() == null || part.kernel().is(Op.FAMILY) ? "" : ", the family " + part.member();
        return kernel + family + "; weight " + printer.print(weight(part));
    }

    private Expr weight(Part part) {
        return Algebra.multiply(
                Algebra.power(Algebra.subtract(Expr.constant(interval.upper()), Expr.X), part.alpha()),
                Algebra.power(Algebra.subtract(Expr.X, Expr.constant(interval.lower())), part.beta()));
    }

    private String breaks() {
        List<Double> breaks = equation.breaks();
        StringJoiner list = new StringJoiner(", ", "breaks at ", "");
        for (double point : breaks.subList(0, Math.min(MOST_BREAKS, breaks.size()))) {
            list.add(Printer.number(point));
        }
        return list + (breaks.size() > MOST_BREAKS ? " and " + (breaks.size() - MOST_BREAKS) + " more" : "");
    }

    private String times(Expr factor) {
        return factor.isConstant(1) ? "" : shortened(printer.factor(factor)) + "*";
    }

    private static String shortened(String formula) {
        return formula.length() <= LONGEST_FORMULA ? formula : formula.substring(0, LONGEST_FORMULA) + "...";
    }
}
