package io.fredholm.app.language.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text respelled without Unicode variants and LaTeX commands, which remembers where each character came from. What
 * has no spelling in ASCII is written as one symbol, such as the integral sign.
 */
final class Transcript {
    /** Ends a word without being a space. */
    static final char BOUNDARY = '\u0001';

    private static final Set<String> FONTS =
            Set.of("mathrm", "operatorname", "text", "textrm", "mathit", "mathbf", "mathsf", "mathop", "mbox");

    /** What follows \left where cases are set as an array, and what may follow a row break. */
    private static final Pattern ARRAY = Pattern.compile("\\s*\\\\\\{\\s*\\\\begin\\{array}\\s*\\{[lcr ]*}");

    private static final Pattern ROW_GAP = Pattern.compile("\\[[-.\\d]+ ?(pt|mm|cm|ex|em)]");

    private final String source;
    private final Vocabulary vocabulary;
    private final StringBuilder text = new StringBuilder();

    /** For each open brace, whether it belongs to a font. */
    private final Deque<Boolean> braces = new ArrayDeque<>();

    private int[] starts = new int[64];
    private int[] ends = new int[64];
    private int position;

    private boolean latex;
    private boolean inCases;

    Transcript(String source, Vocabulary vocabulary) {
        this.source = source;
        this.vocabulary = vocabulary;
        while (position < source.length()) {
            transcribeNext();
        }
    }

    String text() {
        return text.toString();
    }

    /** Returns whether the source has a LaTeX command. */
    boolean isLatex() {
        return latex;
    }

    /** Returns the place in the source of these characters of the transcript. */
    Span span(int from, int to) {
        return new Span(source, starts[from], ends[to - 1]);
    }

    private void transcribeNext() {
        int start = position;
        int c = source.codePointAt(position);
        position += Character.charCount(c);
        if (c == '\\') {
            backslash(start);
        } else if (c == '{') {
            braces.push(false);
            write("{", start);
        } else if (c == '}' && !braces.isEmpty() && braces.pop()) {
            write(String.valueOf(BOUNDARY), start);
        } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '$' || isAlignment(c)) {
            write(" ", start);
        } else if (c == '(' && source.startsWith("*", position) && source.indexOf("*)", position + 1) > 0) {
            position = source.indexOf("*)", position + 1) + 2;
        } else if (c < 128) {
            write(c == BOUNDARY ? "\0" : Character.toString(c), start);
        } else {
            unicode(c, start);
        }
    }

    private boolean isAlignment(int c) {
        return latex ? (c == '&' && !inCases) || c == '~' : c == '&' && source.startsWith("=", position);
    }

    private void unicode(int c, int start) {
        if (Glyphs.isSuperscript(source.charAt(start)) || Glyphs.isSubscript(source.charAt(start))) {
            script(start);
            return;
        }
        String plain = Glyphs.character(c);
        if (Character.getType(plain.codePointAt(0)) == Character.FORMAT) {
            return;
        }
        if (plain.startsWith("(") && start > 0 && Character.isDigit(source.charAt(start - 1))) {
            throw new Span(source, start - 1, position).error("this is ambiguous: write + or * before the fraction");
        }
        boolean word = plain.length() > 1 && Character.isLetter(plain.charAt(0));
        boolean numbered = position < source.length() && Character.isDigit(source.charAt(position));
        boolean joined = start > 0 && source.charAt(start - 1) == '_';
        write(word ? (joined ? "" : BOUNDARY) + plain + (numbered ? "" : BOUNDARY) : plain, start);
    }

    /** Writes a run of raised or lowered characters as ^{...} or _{...}. */
    private void script(int start) {
        boolean raised = Glyphs.isSuperscript(source.charAt(start));
        StringBuilder run = new StringBuilder(raised ? "^{" : "_{");
        for (position = start; position < source.length(); position++) {
            char c = source.charAt(position);
            if (raised && c == 'ᐟ') {
                run.append('/');
            } else if (raised ? Glyphs.isSuperscript(c) : Glyphs.isSubscript(c)) {
                run.append(Glyphs.character(c));
            } else {
                break;
            }
        }
        write(run + "}", start);
    }

    private void backslash(int start) {
        int close = source.indexOf(']', position);
        if (source.startsWith("[", position) && close > 0) {
            String named = Glyphs.namedCharacter(source.substring(position + 1, close));
            if (named != null) {
                position = close + 1;
                write(BOUNDARY + named + BOUNDARY, start);
                return;
            }
        }
        latex = true;
        command(commandName(), start);
    }

    private String commandName() {
        int from = position;
        while (position < source.length() && source.charAt(position) < 128 && isLetterHere()) {
            position++;
        }
        if (position == from && position < source.length()) {
            position += Character.charCount(source.codePointAt(position));
        }
        return source.substring(from, position);
    }

    private boolean isLetterHere() {
        return Character.isLetter(source.charAt(position));
    }

    private void command(String name, int start) {
        if (name.isBlank() || (name.length() == 1 && ",;:!>".contains(name))) {
            write(" ", start);
        } else if (name.equals("\\")) {
            rowBreak(start);
        } else if (name.equals("begin") || name.equals("end")) {
            environment(name.equals("begin"), start);
        } else if (name.equals("label") || name.equals("tag") || name.equals("hspace")) {
            bracedArgument(start);
        } else if (name.equals("left") && skip(ARRAY)) {
            inCases = true;
            write("⎧", start);
        } else if (FONTS.contains(name)) {
            if (skip("{")) {
                braces.push(true);
            }
            write(String.valueOf(BOUNDARY), start);
        } else if ((name.equals("left") || name.equals("right")) && (skip("|") || skip("\\vert"))) {
            write(name.equals("left") ? "⟦" : "⟧", start);
        } else if (!((name.equals("left") || name.equals("right")) && skip("."))) {
            write(BOUNDARY + spelling(name, start) + BOUNDARY, start);
        }
    }

    private String spelling(String name, int start) {
        String plain = Glyphs.command(name);
        if (plain == null && !vocabulary.isFunction(name)) {
            throw new Span(source, start, position)
                    .error("the LaTeX command \\" + name + " is not supported" + vocabulary.suggestion(name));
        }
        return plain == null ? name : plain;
    }

    private void rowBreak(int start) {
        if (!inCases && position < source.length() && isLetterHere()) {
            throw new Span(source, start, position).error("a LaTeX command takes one backslash, not two");
        }
        skip(ROW_GAP);
        write(inCases ? ";" : " ", start);
    }

    private void environment(boolean begins, int start) {
        String name = bracedArgument(start);
        if (name.endsWith("cases") || (inCases && !begins && name.equals("array"))) {
            inCases = begins;
            write(begins ? "⎧" : "⎭", start);
        }
    }

    private String bracedArgument(int start) {
        int close = source.indexOf('}', position);
        if (close < 0 || !skip("{")) {
            throw new Span(source, start, position).error("this command needs an argument in braces");
        }
        String argument = source.substring(position, close);
        position = close + 1;
        return argument;
    }

    /** Moves past spaces and the expected text, if it follows. */
    private boolean skip(String expected) {
        int next = position;
        while (source.startsWith(" ", next)) {
            next++;
        }
        boolean follows = source.startsWith(expected, next);
        position = follows ? next + expected.length() : position;
        return follows;
    }

    private boolean skip(Pattern expected) {
        Matcher matcher = expected.matcher(source).region(position, source.length());
        boolean follows = matcher.lookingAt();
        position = follows ? matcher.end() : position;
        return follows;
    }

    private void write(String plain, int start) {
        int from = text.length();
        text.append(plain);
        if (text.length() > starts.length) {
            starts = Arrays.copyOf(starts, 2 * text.length());
            ends = Arrays.copyOf(ends, starts.length);
        }
        Arrays.fill(starts, from, text.length(), start);
        Arrays.fill(ends, from, text.length(), position);
    }
}
