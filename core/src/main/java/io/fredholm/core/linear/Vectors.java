package io.fredholm.core.linear;

/** Arithmetic on vectors. */
public final class Vectors {
    private Vectors() {}

    /** Returns the inner product. */
    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0, b.length);
    }

    /** Returns the inner product of the entries from one index up to another. */
    static double dot(double[] a, double[] b, int from, int to) {
        // The JIT keeps the order of a floating-point sum, so separate sums are what overlaps the additions.
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int j = from;
        for (; j + 3 < to; j += 4) {
            sum0 += a[j] * b[j];
            sum1 += a[j + 1] * b[j + 1];
            sum2 += a[j + 2] * b[j + 2];
            sum3 += a[j + 3] * b[j + 3];
        }
        for (; j < to; j++) {
            sum0 += a[j] * b[j];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }

    /** Returns the Euclidean length; the entries must be far from overflow and underflow. */
    public static double length(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Returns the largest absolute entry, or NaN if there is one. */
    public static double max(double[] a) {
        double max = 0;
        for (double entry : a) {
            max = Math.max(max, Math.abs(entry));
        }
        return max;
    }

    /** Adds factor times a to the sum. */
    public static void addMultiple(double factor, double[] a, double[] sum) {
        for (int j = 0; j < a.length; j++) {
            sum[j] += factor * a[j];
        }
    }

    /** Returns a + b. */
    public static double[] sum(double[] a, double[] b) {
        double[] sum = a.clone();
        addMultiple(1, b, sum);
        return sum;
    }

    /** Returns a - b. */
    public static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        addMultiple(-1, b, difference);
        return difference;
    }

    /** Returns factor times a. */
    public static double[] scaled(double factor, double[] a) {
        double[] product = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            product[j] = factor * a[j];
        }
        return product;
    }

    /** Returns the products of the entries. */
    public static double[] times(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            product[j] = a[j] * b[j];
        }
        return product;
    }

    /** Returns the quotients of the entries. */
    public static double[] over(double[] a, double[] b) {
        double[] quotient = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            quotient[j] = a[j] / b[j];
        }
        return quotient;
    }
}
