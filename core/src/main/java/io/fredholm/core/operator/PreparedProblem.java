package io.fredholm.core.operator;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.Interval;
import io.fredholm.core.InvalidDataException;
import io.fredholm.core.InvalidDataException.Part;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.data.BlowUp;
import io.fredholm.core.data.CoefficientCheck;
import io.fredholm.core.data.DataSurvey;
import io.fredholm.core.data.Datum;
import io.fredholm.core.data.Norm;
import io.fredholm.core.linear.Vectors;
import io.fredholm.core.quadrature.Panel;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An equation divided by its coefficient, with its norm chosen. Its data and kernels are surveyed on first need. */
public final class PreparedProblem implements Problem {
    private static final int MAX_BREAKS = 400;
    private static final int MAX_INTEGRALS = 200;
    /** The most polynomials whose moments are computed by quadrature. */
    private static final int MAX_QUADRATURE_COUNT = 1 << 14;

    private static final double OPERATIONS_PER_SAMPLE = 50;

    private final Equation equation;
    private final double tolerance;
    private final Datum rightSide;
    private final double lostShare;
    private final QuadratureSetting setting;
    private final List<IntegralOperator> operators = new ArrayList<>();
    private final Supplier<OperatorSurvey> survey;

    /** Prepares the equation; without a space, the norm is the one that its data need. */
    public PreparedProblem(
            Equation equation,
            @Nullable JacobiWeight space,
            double tolerance,
            List<MomentProvider> providers,
            Workers workers) {
        requireWithinLimits(equation);
        this.equation = equation;
        this.tolerance = tolerance;
        Interval interval = equation.interval();
        Datum coefficient =
                Datum.ofY(equation.coefficient(), interval, "the coefficient of the unknown", Part.COEFFICIENT);
        CoefficientCheck.requireNonzero(coefficient, interval, equation.breaks());
        rightSide = Datum.ofY(equation.rightSide(), interval, "the right side", Part.RIGHT_SIDE)
                .over(coefficient);
        BlowUp lower = BlowUp.of(rightSide, interval.lower(), 1, interval);
        BlowUp upper = BlowUp.of(rightSide, interval.upper(), -1, interval);
        List<Term> terms = new ArrayList<>();
        List<Front> fronts = new ArrayList<>();
        for (Integral integral : equation.integrals()) {
            Term term = Term.of(integral, interval);
            Datum outer = Datum.ofY(integral.outer(), interval, "a factor in front of the integral", Part.INTEGRAL);
            Front front = new Front(term, outer.over(coefficient), integral.factor());
            terms.add(term);
            fronts.add(front);
            lower = lower.max(front.blowUp(1));
            upper = upper.max(front.blowUp(-1));
        }
        lostShare = lower.max(upper).lostShare();
        JacobiWeight needed = new JacobiWeight(upper.weightExponent(), lower.weightExponent());
        List<Datum> inherited = new ArrayList<>(List.of(rightSide));
        fronts.stream()
                .map(front -> front.outer)
                .filter(outer -> !outer.isOne())
                .forEach(inherited::add);
        Norm norm = Norm.of(interval, space != null ? space : needed, inherited, equation.breaks());
        Lazy<DataSurvey> data = new Lazy<>(() -> surveyData(inherited, terms, norm));
        setting = new QuadratureSetting(
                norm, data, providers, Math.max(1e-15, Math.min(1e-13, 1e-4 * tolerance)), workers);
        for (int i = 0; i < terms.size(); i++) {
            operators.add(new IntegralOperator(terms.get(i), fronts.get(i), setting));
        }
        survey = new Lazy<>(() -> new OperatorSurvey(operators, rightSide, norm, needed, equation.breaks()));
    }

    private static void requireWithinLimits(Equation equation) {
        if (equation.breaks().size() > MAX_BREAKS) {
            throw new InvalidInputException(
                    "the data have " + equation.breaks().size() + " breaks; the limit is " + MAX_BREAKS);
        }
        if (equation.integrals().size() > MAX_INTEGRALS) {
            throw new InvalidInputException(
                    "the equation has " + equation.integrals().size() + " integrals; the limit is " + MAX_INTEGRALS);
        }
    }

    private DataSurvey surveyData(List<Datum> inherited, List<Term> terms, Norm norm) {
        List<Datum> inners =
                terms.stream().map(Term::inner).filter(inner -> !inner.isOne()).toList();
        return DataSurvey.of(inherited, inners, norm, equation.breaks(), Math.max(0.1 * tolerance, 1e-15));
    }

    /** Returns g divided by the coefficient. */
    public Datum rightSide() {
        return rightSide;
    }

    /** Returns the norm. */
    public Norm norm() {
        return setting.norm();
    }

    /** Returns the survey of the functions of one variable. */
    public DataSurvey data() {
        return setting.data().get();
    }

    /** Returns the survey of the integrals. */
    public OperatorSurvey operator() {
        return survey.get();
    }

    /** Refuses the equation if a factor in front of an integral, or a kernel, makes K infinite at these points. */
    public void requireFiniteOperator(Points points) {
        for (IntegralOperator operator : operators) {
            operator.front.outer.finiteValues(points);
        }
        double[][] rows = panelRows(dataPanels(), points.size() <= 1024 ? points : points.slice(0, 1024));
        for (int i = 0; i < rows.length; i++) {
            if (!Double.isFinite(Vectors.max(rows[i]))) {
                String message = "the kernel is not integrable, or too large for double precision, where the free"
                        + " variable is " + points.get(i);
                throw new InvalidDataException(message, Part.INTEGRAL, Double.NaN, points.get(i));
            }
        }
        if (quadratureError() == Double.POSITIVE_INFINITY) {
            String message = "the kernel is not integrable, or too large for double precision, on a part of the square";
            throw new InvalidDataException(message, Part.INTEGRAL, Double.NaN, Double.NaN);
        }
    }

    /** Returns the share of the data's integral that lies too close to an end for them to be evaluated. */
    public double lostShare() {
        return lostShare;
    }

    /** Returns the largest weighted error, beyond the accuracy asked, of any row computed by quadrature so far. */
    public double quadratureError() {
        double error = setting.worstError().get();
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    /** Returns the work done so far, in units of one sample of a kernel. */
    public long work() {
        return setting.work().sum();
    }

    /** Adds multiplications and additions to the work done. */
    public void countArithmetic(double operations) {
        setting.work().add((long) (operations / OPERATIONS_PER_SAMPLE));
    }

    /** Returns whether the solution is expected to have a break or a singular point. */
    public boolean isRough() {
        return !data().breaks().isEmpty() || !singularPoints().isEmpty();
    }

    /** Returns whether this is an end at which a kernel is like 1/(x+y). K f there says nothing about f's limit. */
    public boolean isSingularCorner(double point) {
        int direction = point == interval().lower() ? 1 : point == interval().upper() ? -1 : 0;
        return direction != 0
                && operators.stream()
                        .anyMatch(operator -> operator.front.corner(direction).exponent() > 0);
    }

    /**
     * Returns whether terms like c/y int_0^y f, with c at least 1, stand at an end. They map y^s to a multiple of itself
     * that falls from c to 0 as s grows, so some such power starts a solution of the homogeneous equation.
     */
    public boolean hasFreePowerAtAnEnd() {
        for (int direction = -1; direction <= 1; direction += 2) {
            Points end =
                    Points.of(direction > 0 ? interval().lower() : interval().upper());
            double multiple = 0;
            for (IntegralOperator operator : operators) {
                if (operator.front.averagesAt(direction)) {
                    double[][] row = {new double[Panel.nodes(dataPanels()).size()]};
                    operator.addRows(dataPanels(), end, row);
                    multiple += Arrays.stream(row[0]).sum();
                }
            }
            if (multiple >= 1) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether all moments take O(n) memory. */
    public boolean hasFastMoments() {
        return operators.stream().allMatch(IntegralOperator::hasFastMoments);
    }

    @Override
    public Interval interval() {
        return equation.interval();
    }

    @Override
    public List<Integral> integrals() {
        return equation.integrals();
    }

    @Override
    public JacobiWeight space() {
        return setting.norm().space();
    }

    @Override
    public double tolerance() {
        return tolerance;
    }

    @Override
    public Workers workers() {
        return setting.workers();
    }

    @Override
    public LinearOperator moments(JacobiWeight basis, int count, Points targets) {
        if (count > MAX_QUADRATURE_COUNT && !hasFastMoments()) {
            throw new InvalidInputException("no plugin has the moments of this kernel, and the limit for quadrature is "
                    + MAX_QUADRATURE_COUNT + " polynomials, not " + count);
        }
        List<LinearOperator> parts = new ArrayList<>();
        for (IntegralOperator operator : operators) {
            parts.add(operator.moments(basis, count, targets));
        }
        return parts.size() == 1 ? parts.get(0) : coefficients -> sum(parts, coefficients, targets.size());
    }

    private static double[] sum(List<LinearOperator> parts, double[] coefficients, int size) {
        double[] sum = new double[size];
        for (LinearOperator part : parts) {
            Vectors.addMultiple(1, part.apply(coefficients), sum);
        }
        return sum;
    }

    @Override
    public double[][] panelRows(List<Panel> panels, Points targets) {
        int columns = 0;
        for (Panel panel : panels) {
            columns += panel.order();
        }
        double[][] rows = new double[targets.size()][columns];
        for (int i = 0; columns > 0 && i < operators.size(); i++) {
            operators.get(i).addRows(panels, targets, rows);
        }
        return rows;
    }

    @Override
    public List<Panel> dataPanels() {
        return data().panels();
    }

    @Override
    public Points alongLines(Points xs) {
        return Points.of(operators.stream()
                .flatMap(operator -> operator.term.roughness().lines().stream())
                .flatMapToDouble(line ->
                        IntStream.range(0, xs.size()).mapToDouble(i -> (xs.get(i) - line.intercept()) / line.slope()))
                .filter(y -> interval().lower() < y && y < interval().upper())
                .toArray());
    }

    @Override
    public List<Double> singularPoints() {
        return operator().singularPoints(data());
    }
}
