package io.fredholm.core.operator;

import io.fredholm.core.InvalidDataException;
import io.fredholm.core.InvalidDataException.Part;
import io.fredholm.core.Points;
import io.fredholm.core.adaptive.Integrand;
import io.fredholm.core.quadrature.Panel;
import java.util.Arrays;

/**
 * The kernel times the density, for one target and one panel, as a function of the distance from an origin. It gathers
 * the integrals of that function times the panel's Chebyshev polynomials.
 */
final class PanelIntegrand implements Integrand {
    private final Term term;
    private double[] xs = new double[0];
    private double[] differences = new double[0];
    private double[] anchors = new double[0];
    private double[] offsets = new double[0];
    private double[] moments = new double[0];
    private Panel panel = new Panel(0, 0, 1, 1);
    private double y;
    private double originOffset;
    private double originDifference;
    private int direction;
    private int signChanges;

    PanelIntegrand(Term term) {
        this.term = term;
    }

    /** Starts to gather count moments on a panel. */
    void begin(Panel newPanel, double newY, int count) {
        panel = newPanel;
        y = newY;
        moments = new double[count];
        signChanges = 0;
    }

    /** Measures distances from the point with this offset from the panel's anchor and this difference x - y. */
    void measureFrom(double offset, double difference, int newDirection) {
        originOffset = offset;
        originDifference = difference;
        direction = newDirection;
    }

    double[] moments() {
        return moments;
    }

    /** Returns how often the function changed its sign on the panel. */
    int signChanges() {
        return signChanges;
    }

    @Override
    public void sample(double[] distances, double[] values) {
        int count = distances.length;
        if (xs.length != count) {
            xs = new double[count];
            differences = new double[count];
            anchors = new double[count];
            offsets = new double[count];
        }
        for (int i = 0; i < count; i++) {
            offsets[i] = originOffset + direction * distances[i];
            differences[i] = originDifference + direction * distances[i];
            xs[i] = Term.rounded(panel.anchor(), offsets[i]);
        }
        term.kernel().values(xs, y, differences, count, values);
        if (term.hasDensity()) {
            Arrays.fill(anchors, panel.anchor());
            term.multiplyByDensity(Points.anchored(anchors, offsets), values);
        }
    }

    @Override
    public void accept(double[] distances, double[] weightedValues, int count) {
        double origin = 2 * (originOffset - panel.from()) / panel.width() - 1;
        double slope = 2 * direction / panel.width();
        for (int i = 1; i < count; i++) {
            signChanges += weightedValues[i - 1] * weightedValues[i] < 0 ? 1 : 0;
        }
        if (count % 4 != 0 || Math.abs(slope) * Math.max(distances[0], distances[count - 1]) < 1e-19) {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += weightedValues[i];
            }
            addPoint(origin, sum);
            return;
        }
        for (int i = 0; i < count; i += 4) {
            addFourPoints(origin, slope, distances, weightedValues, i);
        }
    }

    private void addPoint(double t, double weight) {
        double previous = weight * t;
        double current = weight;
        for (int k = 0; k < moments.length; k++) {
            moments[k] += current;
            double next = 2 * t * current - previous;
            previous = current;
            current = next;
        }
    }

    /** Four recurrences side by side keep the processor busy while each waits for its last step. */
    private void addFourPoints(double origin, double slope, double[] distances, double[] weights, int i) {
        double twiceA = 2 * (origin + slope * distances[i]);
        double twiceB = 2 * (origin + slope * distances[i + 1]);
        double twiceC = 2 * (origin + slope * distances[i + 2]);
        double twiceD = 2 * (origin + slope * distances[i + 3]);
        double a = weights[i];
        double b = weights[i + 1];
        double c = weights[i + 2];
        double d = weights[i + 3];
        double lastA = a * twiceA / 2;
        double lastB = b * twiceB / 2;
        double lastC = c * twiceC / 2;
        double lastD = d * twiceD / 2;
        double[] sums = moments;
        for (int k = 0; k < sums.length; k++) {
            sums[k] += (a + b) + (c + d);
            double nextA = Math.fma(twiceA, a, -lastA);
            double nextB = Math.fma(twiceB, b, -lastB);
            double nextC = Math.fma(twiceC, c, -lastC);
            double nextD = Math.fma(twiceD, d, -lastD);
            lastA = a;
            lastB = b;
            lastC = c;
            lastD = d;
            a = nextA;
            b = nextB;
            c = nextC;
            d = nextD;
        }
    }

    @Override
    public void undefinedAt(double distance) {
        double x = Term.rounded(panel.anchor(), originOffset + direction * distance);
        String message = "the kernel is undefined (not a finite number) where the variable of integration is " + x
                + " and the free variable is " + y;
        throw new InvalidDataException(message, Part.INTEGRAL, x, y);
    }

    @Override
    public double argumentRounding() {
        return Math.ulp(Math.max(Math.abs(panel.anchor() + panel.from()), Math.abs(panel.anchor() + panel.to())));
    }
}
