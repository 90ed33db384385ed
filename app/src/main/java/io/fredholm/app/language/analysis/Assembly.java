package io.fredholm.app.language.analysis;

import io.fredholm.app.language.evaluation.Fault;
import io.fredholm.app.language.evaluation.FormulaFunction;
import io.fredholm.app.language.evaluation.FormulaKernel;
import io.fredholm.app.language.evaluation.PluginKernel;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Printer;
import io.fredholm.app.language.expression.Rounding;
import io.fredholm.app.language.syntax.FormulaException;
import io.fredholm.app.language.syntax.Span;
import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.Interval;
import io.fredholm.core.InvalidDataException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.RealFunction;
import java.util.ArrayList;
import java.util.List;

/** The solver's equation c f - K f = g for an arrangement on an interval, with the formulas that it was built from. */
public final class Assembly {
    private final Arrangement arrangement;
    private final Interval interval;
    private final Families families;
    private final Expr coefficient;
    private final Expr rightSide;
    private final List<Part> parts = new ArrayList<>();
    private final List<Double> breaks = new ArrayList<>();
    private final List<String> warnings;
    private final Equation equation;

    /** Builds the equation. A constant coefficient of the unknown is divided out. */
    public Assembly(Arrangement arrangement, Interval interval, Families families) {
        this.arrangement = arrangement;
        this.interval = interval;
        this.families = families;
        warnings = new ArrayList<>(arrangement.warnings());
        boolean constant = arrangement.coefficient().isConstant();
        double divisor = constant ? arrangement.coefficient().value() : 1;
        coefficient = constant ? Expr.ONE : arrangement.coefficient();
        rightSide = Algebra.scale(-1 / divisor, arrangement.known());
        for (Term term : arrangement.terms()) {
            for (Expr integrand : term.cutOff(interval)) {
                Integrability.require(integrand, interval, term.span());
                for (Part part : Separation.of(integrand, interval, families)) {
                    add(part.withFactor(-part.factor() / divisor), term);
                }
            }
        }
        parts.removeIf(part -> part.factor() == 0);
        equation = build();
    }

    private void add(Part part, Term term) {
        if (!Double.isFinite(part.factor())) {
            throw term.span().error("the constant factor of this integral is too large, or not a number");
        }
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i).isLike(part)) {
                parts.set(i, part.withFactor(Rounding.sum(parts.get(i).factor(), part.factor())));
                return;
            }
        }
        parts.add(part);
    }

    private Equation build() {
        Equation built = Equation.on(interval.lower(), interval.upper())
                .withCoefficient(compile(coefficient))
                .equalTo(compile(rightSide));
        for (Part part : parts) {
            built = built.minus(Integral.of(kernel(part))
                    .times(part.factor())
                    .withOuter(compile(part.outer()))
                    .withInner(compile(part.inner()))
                    .withWeight(part.alpha(), part.beta())
                    .withLimits(part.limits()));
        }
        List<Double> points = new Features(interval).distinctInside(breaks);
        double[] array = new double[points.size()];
        for (int i = 0; i < array.length; i++) {
            array[i] = points.get(i);
        }
        return built.withBreaks(array);
    }

    private RealFunction compile(Expr formula) {
        if (formula.isConstant(1)) {
            return RealFunction.ONE;
        }
        List<Double> own = new Features(interval).breaks(formula);
        breaks.addAll(own);
        return new FormulaFunction(formula, interval, own);
    }

    private Kernel kernel(Part part) {
        PluginKernel member = part.member();
        if (member != null) {
            return families.forSolver(member, new JacobiWeight(part.alpha(), part.beta()), interval);
        }
        if (part.kernel().isConstant(1)) {
            return Kernel.ONE;
        }
        KernelHints hints = new KernelHints(part.kernel(), interval);
        breaks.addAll(hints.breaks());
        if (hints.isTooNarrow()) {
            throw arrangement
                    .span()
                    .error(
                            "a kernel has a peak or a front along a curve that is too narrow to be found: the limit is 1/"
                                    + KernelHints.MOST_WIDTHS
                                    + " of the interval. Change variables so that it lies along a line");
        }
        if (hints.isCurved()) {
            warnings.add("a kernel is rough along a curve, which the solver has to find from its values; the error"
                    + " estimate is less certain than usual");
        }
        return new FormulaKernel(part.kernel(), interval, hints.roughness());
    }

    /** Returns the equation. */
    public Equation equation() {
        return equation;
    }

    /** Returns what the user should know about it. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns another formula in the free variable as a function on the interval. */
    public RealFunction function(Expr formula) {
        return new FormulaFunction(formula, interval, new Features(interval).breaks(formula));
    }

    /** Returns lines that show the equation in the names given, with a factor in front for an eigenvalue. */
    public List<String> describe(String unknown, String x, String y, String eigenvalue) {
        return new Description(unknown, x, y, equation).lines(coefficient, parts, rightSide, eigenvalue);
    }

    /** Returns the solver's complaint as one that points at the subformula at fault, with y under its typed name. */
    public FormulaException locate(InvalidDataException failure, String y) {
        double middle = interval.lower() + 0.5377 * interval.length();
        double atX = Double.isNaN(failure.x()) ? middle : failure.x();
        double atY = Double.isNaN(failure.y()) ? middle : failure.y();
        String where = (Double.isNaN(failure.y()) ? "" : " at " + y + " = " + Printer.number(atY))
                + (Double.isNaN(failure.x()) ? "" : " where the unknown is taken at " + Printer.number(atX));
        Span whole = arrangement.span();
        if (failure.part() != InvalidDataException.Part.INTEGRAL) {
            Expr formula = failure.part() == InvalidDataException.Part.COEFFICIENT ? coefficient : rightSide;
            return Fault.find(formula, atX, atY, whole)
                    .map(fault -> explained(fault, where, failure))
                    .orElse(formula.spanOr(whole).error(String.valueOf(failure.getMessage())));
        }
        for (Term term : arrangement.terms()) {
            for (Expr integrand : term.cutOff(interval)) {
                Fault fault = Fault.find(integrand, atX, atY, term.span()).orElse(null);
                if (fault != null) {
                    return explained(fault, where, failure);
                }
            }
        }
        Span span = arrangement.terms().size() == 1 ? arrangement.terms().get(0).span() : whole;
        return span.error(String.valueOf(failure.getMessage()));
    }

    /** A value that is no number speaks for itself; of an infinite one, the solver knows what is wrong with it. */
    private static FormulaException explained(Fault fault, String where, InvalidDataException failure) {
        return fault.what().contains("not a number")
                ? fault.error(where)
                : fault.error(where + "; " + failure.getMessage());
    }
}
