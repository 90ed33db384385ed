package io.fredholm.core.conformance;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.jacobi.JacobiPolynomials;
import io.fredholm.core.quadrature.Quadrature;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.MomentRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Compares a provider's moments with adaptive quadrature of the kernel's values. One series with random coefficients
 * stands for all the moments of a request: an error in any of them shows in the sum.
 */
final class MomentsCheck {
    private static final List<JacobiWeight> WEIGHTS = List.of(
            JacobiWeight.ONE,
            JacobiWeight.CHEBYSHEV,
            new JacobiWeight(0.5, 0.5),
            new JacobiWeight(0.75, -0.4),
            new JacobiWeight(0.25, 2));
    private static final List<JacobiWeight> BASES =
            List.of(JacobiWeight.CHEBYSHEV, new JacobiWeight(0.3, -0.2), JacobiWeight.ONE);
    /** The shortest recurrences, and one long enough for an unstable one to show. */
    private static final int[] COUNTS = {24, 1, 150, 2};
    /** Where the targets lie, as shares of the interval from its nearer end. The order is not ascending. */
    private static final double[] SHARES = {0.328125, -0.0, 0x1p-12, -0.140625, 0};

    private static final int MAX_PAIRS = 24;
    private static final double QUADRATURE_TOLERANCE = 1e-13;
    /** The error allowed, in units of the quadrature's: about 1e-10 of the integral of the modulus. */
    private static final double ALLOWANCE = 1e3;

    private record Served(Member member, JacobiWeight weight, List<Interval> domains) {}

    private MomentsCheck() {}

    /** Returns the number of sums compared. */
    static int run(MomentProvider provider, List<Member> members) {
        List<Served> served = new ArrayList<>();
        for (Member member : members) {
            for (JacobiWeight weight : WEIGHTS) {
                List<Interval> domains = member.domains().stream()
                        .filter(domain -> provider.serves(member.kernel(), weight, domain))
                        .toList();
                if (!domains.isEmpty()) {
                    served.add(new Served(member, weight, domains));
                }
            }
        }
        Random random = new Random(1);
        int pairs = Math.min(served.size(), MAX_PAIRS);
        int compared = 0;
        for (int pair = 0; pair < pairs; pair++) {
            Served chosen = served.get(pair * served.size() / pairs);
            for (int i = 0; i < COUNTS.length; i++) {
                MomentRequest request = request(chosen, pair + i, COUNTS[i]);
                double[] coefficients = random.doubles(request.count(), 0.5, 1)
                        .map(c -> random.nextBoolean() ? c : -c)
                        .toArray();
                compared += Violation.within(
                        describe(chosen.member(), request), () -> compare(provider, request, coefficients));
            }
        }
        return compared;
    }

    private static MomentRequest request(Served served, int turn, int count) {
        List<Interval> domains = served.domains();
        Interval interval = domains.get(turn / 2 % domains.size());
        double[] anchors = Arrays.stream(SHARES)
                .map(share -> Math.copySign(1, share) > 0 ? interval.lower() : interval.upper())
                .toArray();
        double[] offsets =
                Arrays.stream(SHARES).map(share -> share * interval.length()).toArray();
        return new MomentRequest(
                served.member().kernel(),
                served.weight(),
                interval,
                BASES.get(turn % BASES.size()),
                count,
                Points.anchored(anchors, offsets),
                Workers.of(2));
    }

    private static String describe(Member member, MomentRequest request) {
        return String.format(
                Locale.ROOT,
                "%s on [%s, %s], weight (%s, %s), basis (%s, %s), count %d",
                member.label(),
                request.interval().lower(),
                request.interval().upper(),
                request.weight().alpha(),
                request.weight().beta(),
                request.basis().alpha(),
                request.basis().beta(),
                request.count());
    }

    private static int compare(MomentProvider provider, MomentRequest request, double[] coefficients) {
        Points targets = request.targets();
        double[] sums = Operators.apply(provider.moments(request), coefficients, targets.size());
        int compared = 0;
        for (int i = 0; i < sums.length; i++) {
            double y = targets.get(i);
            List<Double> breaks = new ArrayList<>(List.of(y));
            request.kernel().roughness().lines().forEach(line -> breaks.add(line.slope() * y + line.intercept()));
            Quadrature expected = Quadrature.of(
                    new Integrand(request, coefficients, y), request.interval(), breaks, QUADRATURE_TOLERANCE);
            // An integral that diverges at an end has no finite estimate.
            if (Double.isFinite(expected.errorEstimate())) {
                if (!(Math.abs(sums[i] - expected.value()) <= ALLOWANCE * expected.errorEstimate())) {
                    throw new Violation(
                            "at y = %s a sum of moments is %s, and quadrature gives %s", y, sums[i], expected.value());
                }
                compared++;
            }
        }
        return compared;
    }

    /** The series times the kernel, the weight and dt/dx. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or shared.
    private record Integrand(MomentRequest request, double[] coefficients, double y) implements RealFunction {
        @Override
        public double value(double x) {
            return value(x, 0);
        }

        @Override
        public double value(double anchor, double offset) {
            return values(Points.anchored(new double[] {anchor}, new double[] {offset}))[0];
        }

        @Override
        public double[] values(Points points) {
            Interval interval = request.interval();
            double[] values = JacobiPolynomials.of(request.basis())
                    .series(request.count(), points, interval, Workers.of(1))
                    .apply(coefficients);
            double[] weights = request.weight().values(points, interval);
            for (int i = 0; i < values.length; i++) {
                double kernel = request.kernel().value(points.get(i), y, points.minus(i, y));
                values[i] *= kernel * weights[i] * 2 / interval.length();
            }
            return values;
        }
    }
}
