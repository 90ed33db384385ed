package io.fredholm.app.plot;

import java.util.List;

/** An axis fitted to its data. */
interface Scale {
    /** Returns the scale for a range of data, with a margin at each end that is a fraction of it. */
    static Scale of(String label, boolean isLogarithmic, Range data, double margin) {
        return isLogarithmic ? new LogScale(label, data, margin) : new LinearScale(label, data, margin);
    }

    /** Returns the fraction of the axis at which a value lies, or NaN if the scale has no place for it. */
    double position(double value);

    List<Tick> ticks();

    String label();
}
