package io.fredholm.app.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A logarithmic axis of at least one decade, with ticks at powers of ten, and at 2 and 5 times them if it is short. */
final class LogScale implements Scale {
    private static final double MIN_DECADES = 1.05;
    private static final double FEW_DECADES = 3;
    private static final int MAX_STEPS = 10;

    private final String label;
    private final Range exponents;

    LogScale(String label, Range data, double margin) {
        Range decades = new Range(Math.log10(data.low()), Math.log10(data.high()));
        this.label = label;
        exponents = decades.widenedBy(Math.max(margin * decades.length(), (MIN_DECADES - decades.length()) / 2));
    }

    @Override
    public double position(double value) {
        return value > 0 && Double.isFinite(value) ? exponents.fraction(Math.log10(value)) : Double.NaN;
    }

    @Override
    public List<Tick> ticks() {
        List<BigDecimal> values = exponents.length() < FEW_DECADES ? onesTwosAndFives() : powersOfTen();
        boolean isPlain = values.stream().allMatch(Tick::isModerate);
        return values.stream()
                .map(value -> new Tick(positionOf(value), Tick.format(value, isPlain)))
                .toList();
    }

    private List<BigDecimal> onesTwosAndFives() {
        List<BigDecimal> values = new ArrayList<>();
        for (int exponent = (int) Math.floor(exponents.low()); exponent <= exponents.high(); exponent++) {
            for (int digit : new int[] {1, 2, 5}) {
                values.add(BigDecimal.valueOf(digit, -exponent));
            }
        }
        values.removeIf(value -> positionOf(value) < 0 || positionOf(value) > 1);
        return values;
    }

    private List<BigDecimal> powersOfTen() {
        int steps = Math.min(MAX_STEPS, (int) Math.ceil(exponents.length()));
        return Tick.roundValues(BigDecimal.valueOf(exponents.low()), BigDecimal.valueOf(exponents.high()), steps)
                .stream()
                .map(exponent -> BigDecimal.valueOf(1, -exponent.intValue()))
                .toList();
    }

    /** Places a digit times a power of ten, which may lie beyond the doubles. */
    private double positionOf(BigDecimal value) {
        return exponents.fraction(Math.log10(value.unscaledValue().doubleValue()) - value.scale());
    }

    @Override
    public String label() {
        return label;
    }
}
