package io.fredholm.app.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, whatever the locale. Infinities are inf and -inf; what is not a number is never written as one. */
public final class Digits {
    private static final int MOST_SHOWN = 15;

    private Digits() {}

    /** Returns the digits that read back as exactly this double. */
    public static String all(double value) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value).stripTrailingZeros(), 15) : nonFinite(value);
    }

    /** Returns the value rounded to at most this many significant digits, without trailing zeros. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? text(round(value, digits).stripTrailingZeros(), Math.max(digits, 6))
                : nonFinite(value);
    }

    /** Returns the value with an exponent and this many significant digits, as in 8.18e-03. */
    public static String scientific(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return all(value);
        }
        BigDecimal rounded = round(value, digits);
        int exponent = exponent(rounded);
        return rounded.movePointLeft(exponent).setScale(digits - 1, RoundingMode.UNNECESSARY)
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    /** Returns the value with this many decimals. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : nonFinite(value);
    }

    /**
     * Returns the digits that an absolute error supports: the truth is within one unit of the last digit shown. A
     * value below that unit is a zero to that many places. If the error is infinite, or leaves no digit of a value
     * that it does not show to be small, the result is two digits after a tilde.
     */
    public static String supported(double value, double error) {
        if (!Double.isFinite(value) || (value == 0 && error == 0)) {
            return all(value);
        }
        if (!(error < Double.MAX_VALUE / 2)) {
            return "~" + rounded(value, 2);
        }
        BigDecimal exact = new BigDecimal(value);
        int lastPlace = error > 0 ? (int) Math.ceil(Math.log10(2 * error)) : Integer.MIN_VALUE;
        if (value != 0) {
            lastPlace = Math.max(lastPlace, exponent(exact) - MOST_SHOWN + 1);
        }
        BigDecimal shown = exact.setScale(-lastPlace, RoundingMode.HALF_EVEN);
        if (shown.signum() != 0) {
            return text(shown, shown.precision());
        }
        if (lastPlace >= 0) {
            return "~" + rounded(value, 2);
        }
        return lastPlace >= -MOST_SHOWN ? shown.toPlainString() : "0e" + lastPlace;
    }

    /** Writes an exponent for a number below 1e-4, or with more than {@code whole} digits before the point. */
    private static String text(BigDecimal number, int whole) {
        int exponent = exponent(number);
        if (number.signum() == 0 || (exponent >= -4 && exponent < whole)) {
            return number.toPlainString();
        }
        return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static BigDecimal round(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private static String nonFinite(double value) {
        return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }
}
