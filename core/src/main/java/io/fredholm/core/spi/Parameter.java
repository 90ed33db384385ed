package io.fredholm.core.spi;

import io.fredholm.core.InvalidInputException;
import java.math.BigDecimal;
import java.util.OptionalDouble;

/** A named real parameter of a kernel family or a method, with its range. Instances are immutable. */
public final class Parameter {
    private record Bound(double value, boolean included) {}

    private final String name;
    private final String description;
    private final Bound lower;
    private final Bound upper;
    private final boolean whole;
    private final boolean required;
    private final OptionalDouble defaultValue;

    private Parameter(
            String name,
            String description,
            Bound lower,
            Bound upper,
            boolean whole,
            boolean required,
            OptionalDouble defaultValue) {
        this.name = name;
        this.description = description;
        this.lower = lower;
        this.upper = upper;
        this.whole = whole;
        this.required = required;
        this.defaultValue = defaultValue;
    }

    /** Returns a required parameter that takes any finite value. */
    public static Parameter of(String name, String description) {
        Bound lower = new Bound(Double.NEGATIVE_INFINITY, false);
        Bound upper = new Bound(Double.POSITIVE_INFINITY, false);
        return new Parameter(name, description, lower, upper, false, true, OptionalDouble.empty());
    }

    /** Requires values above the bound. */
    public Parameter above(double bound) {
        return new Parameter(name, description, new Bound(bound, false), upper, whole, required, defaultValue);
    }

    /** Requires values at or above the bound. */
    public Parameter atLeast(double bound) {
        return new Parameter(name, description, new Bound(bound, true), upper, whole, required, defaultValue);
    }

    /** Requires values below the bound. */
    public Parameter below(double bound) {
        return new Parameter(name, description, lower, new Bound(bound, false), whole, required, defaultValue);
    }

    /** Requires values at or below the bound. */
    public Parameter atMost(double bound) {
        return new Parameter(name, description, lower, new Bound(bound, true), whole, required, defaultValue);
    }

    /** Requires whole numbers. */
    public Parameter whole() {
        return new Parameter(name, description, lower, upper, true, required, defaultValue);
    }

    /** Lets the parameter be left out; it then has no value. */
    public Parameter optional() {
        return new Parameter(name, description, lower, upper, whole, false, defaultValue);
    }

    /** Lets the parameter be left out; it then has this value. */
    public Parameter withDefault(double value) {
        return new Parameter(name, description, lower, upper, whole, false, OptionalDouble.of(value));
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns a few words of help. */
    public String description() {
        return description;
    }

    /** Returns whether a value must be given. */
    public boolean isRequired() {
        return required;
    }

    /** Returns the value taken when none is given. */
    public OptionalDouble defaultValue() {
        return defaultValue;
    }

    /** Returns whether the value is in range. */
    public boolean accepts(double value) {
        return (lower.included ? value >= lower.value : value > lower.value)
                && (upper.included ? value <= upper.value : value < upper.value)
                && (!whole || value == Math.rint(value));
    }

    /** Returns the range in words, such as "a number above 0 and at most 1". */
    public String range() {
        String text = whole ? "a whole number" : "a number";
        if (Double.isFinite(lower.value)) {
            text += (lower.included ? " at least " : " above ") + plain(lower.value);
            text += Double.isFinite(upper.value) ? " and" : "";
        }
        if (Double.isFinite(upper.value)) {
            text += (upper.included ? " at most " : " below ") + plain(upper.value);
        }
        return text;
    }

    void check(String owner, double value) {
        if (!accepts(value)) {
            throw new InvalidInputException(name + " of " + owner + " must be " + range() + ", not " + plain(value));
        }
    }

    /** Writes a number without a needless ".0". */
    static String plain(double value) {
        boolean moderate = value == 0 || (Math.abs(value) >= 1e-5 && Math.abs(value) < 1e15);
        return moderate ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }
}
