package io.fredholm.app.language.evaluation;

import java.util.Arrays;

/**
 * A truncated Laurent series h^order (c0 + c1 h + ...), with c0 not zero. Sums drop the coefficients that cancel, so
 * (sin h - h)/h^3 and 1/h - 1/sin h come out to full accuracy.
 */
final class Series {
    static final int TERMS = 24;

    /** A coefficient of a sum is zero if it is this small against its two terms, which carry many roundings. */
    private static final double CANCELLED = 1e-14;

    private final int order;
    private final double[] coefficients;

    Series(int order, double[] coefficients) {
        int zeros = 0;
        while (zeros < coefficients.length && coefficients[zeros] == 0) {
            zeros++;
        }
        this.order = order + zeros;
        this.coefficients = Arrays.copyOfRange(coefficients, zeros, coefficients.length);
    }

    /** Returns base + slope h. */
    static Series linear(double base, double slope) {
        double[] coefficients = new double[TERMS];
        coefficients[0] = base;
        coefficients[1] = slope;
        return new Series(0, coefficients);
    }

    /** Returns the power of h from which the coefficients are no longer known. */
    private int end() {
        return order + coefficients.length;
    }

    int order() {
        return order;
    }

    double coefficient(int power) {
        return power < order || power >= end() ? 0 : coefficients[power - order];
    }

    /** Returns the limit as h goes to zero. */
    double base() {
        return order < 0 ? Double.POSITIVE_INFINITY : coefficient(0);
    }

    /** Returns the sum, or NaN if the known terms do not give it to rounding. */
    double sum(double h) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * h + coefficients[i];
        }
        double tail = coefficients.length < 8 ? Double.NaN : 0;
        for (int i = Math.max(0, coefficients.length - 4); i < coefficients.length; i++) {
            tail += Math.abs(coefficients[i] * Math.pow(h, i));
        }
        return tail <= 1e-15 * Math.abs(sum) && Double.isFinite(sum) ? sum * Math.pow(h, order) : Double.NaN;
    }

    /** Returns the sum without the base, or NaN. */
    double increment(double h) {
        return order < 0 ? Double.NaN : withoutBase().sum(h);
    }

    Series withoutBase() {
        return order == 0 ? plus(linear(base(), 0), -1) : this;
    }

    /** Returns this + factor other. */
    Series plus(Series other, double factor) {
        int first = Math.min(order, other.order);
        double[] sum = new double[Math.min(end(), other.end()) - first];
        for (int i = 0; i < sum.length; i++) {
            double term = coefficient(first + i);
            sum[i] = term + factor * other.coefficient(first + i);
            sum[i] = Math.abs(sum[i]) < CANCELLED * Math.abs(term) ? 0 : sum[i];
        }
        return new Series(first, sum);
    }

    Series times(Series other) {
        double[] product = new double[Math.min(coefficients.length, other.coefficients.length)];
        for (int i = 0; i < product.length; i++) {
            for (int j = 0; j <= i; j++) {
                product[i] += coefficients[j] * other.coefficients[i - j];
            }
        }
        return new Series(order + other.order, product);
    }

    /** Returns a power, by Miller's recurrence. The order times the exponent must be whole. */
    Series power(double exponent) {
        double[] power = new double[coefficients.length];
        for (int i = 0; i < power.length; i++) {
            for (int j = 1; j <= i; j++) {
                power[i] += (exponent * j - (i - j)) * coefficients[j] * power[i - j];
            }
            power[i] = i == 0 ? Math.pow(coefficients[0], exponent) : power[i] / (i * coefficients[0]);
        }
        return new Series((int) (order * exponent), power);
    }

    /** Returns f(this), given the Taylor coefficients of f at the base. There must be no pole. */
    Series compose(double[] taylor) {
        Series increment = withoutBase();
        Series sum = linear(taylor[0], 0);
        Series power = increment;
        for (int i = 1; i < taylor.length && power.order < TERMS; i++) {
            sum = sum.plus(power, taylor[i]);
            power = power.times(increment);
        }
        return sum;
    }
}
