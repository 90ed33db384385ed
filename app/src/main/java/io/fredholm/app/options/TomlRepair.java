package io.fredholm.app.options;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes strict TOML of what word processors and pasted LaTeX leave behind: curly quotes, odd spaces, and single
 * backslashes inside a basic string. Every line keeps its number.
 */
final class TomlRepair {
    private static final String CURLY_DOUBLE = "\u201c\u201d\u201e\u00ab\u00bb";
    private static final String CURLY_SINGLE = "\u2018\u2019\u201a";

    /** The escapes that stay escapes. One that begins a LaTeX command, as in nu, theta and right, does not. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"]|u\\p{XDigit}{4}|U\\p{XDigit}{8}|[ \\t]*\\n"
            + "|n(?!u|e|o[tln]|abla)|t(?!a[ung]|h[ei]|i[ml]|ext|frac|o)|r(?!ho|ight|[vV]ert|m|brac|floor|ceil|angle))");

    private final String text;
    private final StringBuilder repaired = new StringBuilder();
    private int position;

    private TomlRepair(String text) {
        this.text = text;
    }

    /** Returns the repaired text. */
    static String of(String text) {
        TomlRepair repair = new TomlRepair(text);
        while (repair.position < text.length()) {
            repair.next();
        }
        return repair.repaired.toString();
    }

    private void next() {
        char c = text.charAt(position);
        if (c == '#') {
            int end = text.indexOf('\n', position);
            position = end < 0 ? text.length() : end;
        } else if (straight(c) == '"' || straight(c) == '\'') {
            string(straight(c));
        } else {
            repaired.append(Character.isSpaceChar(c) || c == '\u200b' ? ' ' : c == '\u2212' || c == '\u2013' ? '-' : c);
            position++;
        }
    }

    private void string(char quote) {
        int width = quotesAhead(quote, 3) ? 3 : 1;
        boolean curly = text.charAt(position) != quote;
        String delimiter = String.valueOf(quote).repeat(width);
        repaired.append(delimiter);
        position += width;
        while (position < text.length() && (width == 3 || text.charAt(position) != '\n')) {
            if (text.startsWith(delimiter, position) || (quotesAhead(quote, width) && (curly || !closesLater(quote)))) {
                repaired.append(delimiter);
                position += width;
                return;
            }
            if (quote == '"' && text.charAt(position) == '\\') {
                backslash();
            } else {
                repaired.append(text.charAt(position++));
            }
        }
    }

    private void backslash() {
        Matcher escape = ESCAPE.matcher(text).region(position, text.length());
        boolean isEscape = escape.lookingAt();
        repaired.append(isEscape ? escape.group() : "\\\\");
        position = isEscape ? escape.end() : position + 1;
    }

    private boolean closesLater(char quote) {
        int close = text.indexOf(quote, position);
        return close >= 0 && text.lastIndexOf('\n', close) < position;
    }

    private boolean quotesAhead(char quote, int count) {
        for (int i = position; i < position + count; i++) {
            if (i >= text.length() || straight(text.charAt(i)) != quote) {
                return false;
            }
        }
        return true;
    }

    private static char straight(char c) {
        return CURLY_DOUBLE.indexOf(c) >= 0 ? '"' : CURLY_SINGLE.indexOf(c) >= 0 ? '\'' : c;
    }
}
