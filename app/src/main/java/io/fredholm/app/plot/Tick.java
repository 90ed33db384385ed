package io.fredholm.app.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A mark on an axis, at a fraction of its length. */
record Tick(double position, String label) {
    /** Returns the multiples in a range of the least step 1, 2 or 5 times a power of ten that spans it in so many. */
    static List<BigDecimal> roundValues(BigDecimal low, BigDecimal high, int steps) {
        BigDecimal least = high.subtract(low).divide(BigDecimal.valueOf(steps), MathContext.DECIMAL32);
        int exponent = exponent(least);
        double leading = least.scaleByPowerOfTen(-exponent).doubleValue();
        int multiple = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
        BigDecimal step = BigDecimal.valueOf(multiple, -exponent).stripTrailingZeros();
        List<BigDecimal> values = new ArrayList<>();
        BigDecimal first = low.divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (BigDecimal value = first; value.compareTo(high) <= 0; value = value.add(step)) {
            values.add(value);
        }
        return values;
    }

    /** Returns the power of ten of the leading digit. */
    static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    /** Tells whether numbers of this size read well without an exponent. */
    static boolean isModerate(BigDecimal value) {
        return exponent(value) >= -3 && exponent(value) <= 6;
    }

    /** Writes a number with all its digits, and with a typographic minus. */
    static String format(BigDecimal value, boolean isPlain) {
        if (value.signum() == 0) {
            return "0";
        }
        int exponent = exponent(value);
        String text = isPlain
                ? value.toPlainString()
                : value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
        return text.replace('-', '−');
    }
}
