package io.fredholm.app.language.expression;

import io.fredholm.app.special.Airy;
import io.fredholm.app.special.Bessel;
import io.fredholm.app.special.ExponentialIntegral;
import io.fredholm.app.special.Normal;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;

/** The primitive operations. Every other function of the language is defined by these. */
public enum Op {
    CONSTANT(0),
    /** The variable of integration. */
    X(0),
    /** The free variable. */
    Y(0),
    /** The difference x - y, which the solver supplies to full relative accuracy. */
    DIFFERENCE(0),
    /** A parameter still without a value: an eigenvalue, or a parameter in the notation of a family. */
    PARAMETER(0),
    /** The unknown function at its argument. */
    UNKNOWN(1),
    /** An integral that involves the unknown; its argument is the one outer variable that it depends on. */
    INTEGRAL(1),
    /** A function that is given by its values. */
    EXTERNAL(1),
    /** A plugin's kernel at two arguments and their difference. */
    FAMILY(3),
    /** The second argument if the first is not zero, else the third. */
    IF(3),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POWER(2),
    /** One above zero, else zero. */
    POSITIVE(1),
    /** One from zero on, else zero. */
    HEAVISIDE(1),
    MIN(2),
    MAX(2),
    ABS(1),
    SIGN(1),
    FLOOR(1),
    EXP(1),
    EXPM1(1),
    LOG(1),
    LOG1P(1),
    SIN(1),
    COS(1),
    ATAN2(2),
    SINH(1),
    COSH(1),
    TANH(1),
    ASINH(1),
    SINC(1),
    GAMMA(1),
    LGAMMA(1),
    BETA(2),
    ERF(1),
    ERFC(1),
    ERFCX(1),
    NORMPDF(1),
    NORMCDF(1),
    EXPN(2),
    BESSELJ(2),
    BESSELY(2),
    BESSELI(2),
    BESSELK(2),
    AIRYAI(1);

    private final int arity;

    Op(int arity) {
        this.arity = arity;
    }

    /** Returns the number of arguments. */
    public int arity() {
        return arity;
    }

    /** Returns whether the operation is a fixed function of one or two numbers, which {@link #apply} computes. */
    public boolean isArithmetic() {
        return compareTo(ADD) >= 0;
    }

    /** Returns the value, which is NaN outside the domain. A function of one argument ignores b. */
    public double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> b == 0.5 ? Math.sqrt(a) : Math.pow(a, b);
            case POSITIVE -> a > 0 ? 1 : a <= 0 ? 0 : Double.NaN;
            case HEAVISIDE -> a >= 0 ? 1 : a < 0 ? 0 : Double.NaN;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case EXP -> Math.exp(a);
            case EXPM1 -> Math.expm1(a);
            case LOG -> Math.log(a);
            case LOG1P -> Math.log1p(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case ATAN2 -> Math.atan2(a, b);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ASINH -> Math.copySign(asinh(Math.abs(a)), a);
            case SINC -> a == 0 ? 1 : Math.sin(a) / a;
            default -> special(a, b);
        };
    }

    private double special(double a, double b) {
        return switch (this) {
            case GAMMA -> Gamma.value(a);
            case LGAMMA -> LogGamma.value(a);
            case BETA -> beta(a, b);
            case ERF -> Erf.value(a);
            case ERFC -> Erfc.value(a);
            case ERFCX -> Erfcx.value(a);
            case NORMPDF -> Normal.pdf(a);
            case NORMCDF -> Normal.cdf(a);
            case EXPN -> a == 1 ? ExponentialIntegral.e1(b) : ExponentialIntegral.en(a, b);
            case BESSELJ -> Bessel.j(a, b);
            case BESSELY -> Bessel.y(a, b);
            case BESSELI -> Bessel.i(a, b);
            case BESSELK -> Bessel.k(a, b);
            case AIRYAI -> Airy.ai(a);
            default -> throw new IllegalStateException(this + " is not arithmetic");
        };
    }

    private static double beta(double a, double b) {
        return a > 0 && b > 0
                ? org.apache.commons.numbers.gamma.Beta.value(a, b)
                : Gamma.value(a) * Gamma.value(b) / Gamma.value(a + b);
    }

    private static double asinh(double a) {
        return a > 1e9 ? Math.log(a) + Math.log(2) : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
    }
}
