package io.fredholm.app.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of printable text at a font size. Its width is estimated for a wide sans-serif font, because the font of an
 * SVG file is chosen by its viewer.
 */
record Text(String content, int size) {
    private static final String ELLIPSIS = "…";

    /** Replaces what neither XML nor a line of text can hold. */
    Text {
        StringBuilder printable = new StringBuilder();
        content.codePoints().map(Text::printable).forEach(printable::appendCodePoint);
        content = printable.toString().strip();
    }

    private static int printable(int c) {
        if (Character.isISOControl(c) || Character.isWhitespace(c)) {
            return ' ';
        }
        return Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c;
    }

    boolean isEmpty() {
        return content.isEmpty();
    }

    double width() {
        return content.codePoints().mapToDouble(this::widthOf).sum();
    }

    private double widthOf(int c) {
        double ems;
        if (" .,:;!|'()[]/-fijlrt".indexOf(c) >= 0) {
            ems = 0.37;
        } else if ("mwMW@%".indexOf(c) >= 0 || (c >= 0x400 && c != '−')) {
            ems = 1;
        } else {
            ems = Character.isLowerCase(c) || Character.isDigit(c) ? 0.64 : 0.82;
        }
        return ems * size;
    }

    /** Returns this text, without its middle if it is too wide: similar names tend to differ at an end. */
    Text shortenedTo(double width) {
        if (width() <= width) {
            return this;
        }
        double half = (width - size) / 2;
        String backwards = new StringBuilder(content).reverse().toString();
        String head = content.substring(0, fittingLength(content, half));
        String tail = content.substring(content.length() - fittingLength(backwards, half));
        return new Text(head + ELLIPSIS + tail, size);
    }

    /** Returns at most this many lines, broken at spaces where that wastes little. */
    List<Text> wrappedTo(double width, int maxLines) {
        List<Text> lines = new ArrayList<>();
        Text rest = this;
        while (rest.width() > width && lines.size() < maxLines - 1) {
            int fitting = fittingLength(rest.content, width);
            int space = rest.content.lastIndexOf(' ', fitting);
            int end = space > fitting / 2 ? space : fitting;
            lines.add(new Text(rest.content.substring(0, end), size));
            rest = new Text(rest.content.substring(end), size);
        }
        if (!rest.isEmpty()) {
            lines.add(rest.shortenedTo(width));
        }
        return lines;
    }

    private int fittingLength(String text, double width) {
        int end = 0;
        for (double used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
            used += widthOf(text.codePointAt(end));
            if (used > width) {
                break;
            }
        }
        return end;
    }
}
