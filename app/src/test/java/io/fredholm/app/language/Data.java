package io.fredholm.app.language;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.Integral.Limits;

/** The data of an equation as f(y) = source(y) + int kernel(x, y) f(x) dx, however it was taken apart. */
record Data(Equation equation) {
    /** Returns a point of the interval. */
    double at(double share) {
        return equation.interval().lower() + share * equation.interval().length();
    }

    double source(double y) {
        return equation.rightSide().value(y) / equation.coefficient().value(y);
    }

    double kernel(double x, double y) {
        double sum = 0;
        for (Integral integral : equation.integrals()) {
            if (integral.limits() != (x < y ? Limits.FROM_Y : Limits.UP_TO_Y)) {
                sum += integral.factor()
                        * integral.outer().value(y)
                        * integral.kernel().value(x, y, x - y)
                        * integral.inner().value(x)
                        * integral.weight().value(at(1) - x, x - at(0));
            }
        }
        return sum / equation.coefficient().value(y);
    }
}
