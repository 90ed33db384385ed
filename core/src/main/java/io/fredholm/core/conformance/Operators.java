package io.fredholm.core.conformance;

import io.fredholm.core.compute.LinearOperator;
import java.util.Arrays;

/** Applies a plugin's operators, and holds them to the contract of {@link LinearOperator}. */
final class Operators {
    private Operators() {}

    /** Returns the product with the vector, after checking that another product in between does not disturb it. */
    static double[] apply(LinearOperator operator, double[] vector, int rows) {
        double[] given = vector.clone();
        double[] product = operator.apply(given);
        if (product.length != rows) {
            throw new Violation("the operator gives %d values for %d targets", product.length, rows);
        }
        if (!Arrays.equals(given, vector)) {
            throw new Violation("the operator changes the vector that it is given");
        }
        double[] copy = product.clone();
        if (operator.apply(Arrays.stream(vector).map(v -> 1 - v).toArray()) == product) {
            throw new Violation("the operator returns the same array each time");
        }
        if (!Arrays.equals(copy, operator.apply(given))) {
            throw new Violation("the operator gives another result when it is applied again");
        }
        return copy;
    }
}
