package io.fredholm.app.language.syntax;

import io.fredholm.app.language.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts a transcript into tokens. A name takes its subscript and its primes along, and drops a package in front. */
final class Lexer {
    private static final Set<String> PACKAGES =
            Set.of("np numpy jnp sp sym sympy smp scipy special sc stats integrate math Math mp mpmath".split(" "));
    private static final Set<String> NORMALISED_SINC = Set.of("np", "numpy", "jnp", "scipy", "special", "sc");

    /** Symbols of several characters, each followed by its canonical spelling. */
    private static final List<String> LONG_SYMBOLS =
            List.of("** ^ .^ ^ .* * ./ / .. .. == == <= <= >= >= != != ~= != <> != && && := := -> ->".split(" "));

    private static final String SYMBOLS = "+-*/^()[]{},;:=<>|&?!_@.÷∫√∛⁄⟦⟧⌊⌋⌈⌉∈␣⎧⎭";

    private final Transcript transcript;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int position;
    private boolean spaced;

    private Lexer(Transcript transcript) {
        this.transcript = transcript;
        this.text = transcript.text();
    }

    static List<Token> tokens(Transcript transcript) {
        Lexer lexer = new Lexer(transcript);
        while (lexer.position < lexer.text.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    private void next() {
        char c = at(position);
        if (c == ' ' || c == Transcript.BOUNDARY) {
            spaced |= c == ' ';
            position++;
        } else if (text.startsWith("...", position)) {
            continuation();
        } else if (text.startsWith(".diff(", position)) {
            throw transcript.span(position, position + 5).error(Unsupported.DERIVATIVE);
        } else if (isDigit(c) || (c == '.' && isDigit(at(position + 1)))) {
            number();
        } else if (Character.isLetter(c)) {
            name();
        } else {
            symbol();
        }
    }

    /** Skips MATLAB's three dots at the end of a line. */
    private void continuation() {
        Span dots = transcript.span(position, position + 3);
        String rest = dots.source().substring(dots.to()).replace(" ", "");
        if (!rest.startsWith("\n") && !rest.startsWith("\r")) {
            throw dots.error("three dots are not understood: write every term, and a range as 0..1");
        }
        position += 3;
    }

    private void number() {
        int start = position;
        skipDigits();
        if (at(position) == '.' && at(position + 1) != '.' && at(position + 1) != '^') {
            position++;
            skipDigits();
        }
        int marker = text.startsWith("*^", position) ? 2 : Character.toLowerCase(at(position)) == 'e' ? 1 : 0;
        int sign = at(position + marker) == '-' || at(position + marker) == '+' ? 1 : 0;
        if (marker > 0 && isDigit(at(position + marker + sign))) {
            position += marker + sign;
            skipDigits();
        }
        add(Kind.NUMBER, text.substring(start, position).replace("*^", "e"), start);
    }

    private void name() {
        int start = position;
        String word = word();
        String owner = "";
        while (at(position) == '.' && Character.isLetter(at(position + 1)) && isQualifier(word)) {
            position++;
            owner = word;
            word = word();
        }
        if (word.matches("int(egral|egrate)?") && at(position) == '_' && !Character.isLetter(at(position + 2))) {
            add(Kind.SYMBOL, "∫", start);
        } else if (word.equals("sinc") && NORMALISED_SINC.contains(owner)) {
            add(Kind.NAME, "np.sinc", start);
        } else if (word.equals("power") && !owner.isEmpty()) {
            add(Kind.NAME, "pow", start);
        } else if (owner.equals("norm")) {
            add(Kind.NAME, "norm" + word, start);
        } else if (!owner.isEmpty() && word.equals("E")) {
            add(Kind.NAME, "e", start);
        } else {
            add(Kind.NAME, followsLimitMark() ? word : word + subscripts() + primes(), start);
        }
    }

    private static boolean isQualifier(String word) {
        return PACKAGES.contains(word) || word.equals("norm");
    }

    /** In ∫^b_a the lower limit is no subscript of b. */
    private boolean followsLimitMark() {
        int size = tokens.size();
        return size >= 2 && tokens.get(size - 1).is("^") && tokens.get(size - 2).is("∫");
    }

    private String word() {
        int start = position;
        while (Character.isLetter(at(position)) || isDigit(at(position))) {
            position++;
        }
        return text.substring(start, position);
    }

    private String subscripts() {
        StringBuilder suffix = new StringBuilder();
        while (at(afterBoundaries(position)) == '_') {
            int mark = afterBoundaries(position);
            position = mark + 1;
            String subscript = subscript();
            if (subscript.isEmpty()) {
                throw transcript.span(mark, mark + 1).error("a subscript must consist of letters and digits");
            }
            suffix.append('_').append(subscript);
        }
        return suffix.toString();
    }

    private String subscript() {
        if (at(position) == '{') {
            position = afterBoundaries(position + 1);
            String subscript = word();
            position = afterBoundaries(position) + 1;
            return at(position - 1) == '}' ? subscript : "";
        }
        if (!transcript.isLatex() || at(position) == Transcript.BOUNDARY) {
            position = afterBoundaries(position);
            return word();
        }
        int start = position;
        skipDigits();
        position += position == start && Character.isLetter(at(start)) ? 1 : 0;
        return text.substring(start, position);
    }

    /** Reads x', x^\prime and x^{\prime}. */
    private String primes() {
        StringBuilder primes = new StringBuilder();
        int next = afterBoundaries(position);
        boolean braced = text.startsWith("^{", next);
        next = afterBoundaries(next + (braced ? 2 : at(next) == '^' ? 1 : 0));
        for (; at(next) == '\''; next = afterBoundaries(next + 1)) {
            primes.append('\'');
        }
        if (primes.isEmpty() || (braced && at(next) != '}')) {
            return "";
        }
        position = braced ? next + 1 : next;
        return primes.toString();
    }

    private void symbol() {
        int start = position;
        for (int i = 0; i < LONG_SYMBOLS.size(); i += 2) {
            if (text.startsWith(LONG_SYMBOLS.get(i), position)) {
                position += 2;
                add(Kind.SYMBOL, LONG_SYMBOLS.get(i + 1), start);
                return;
            }
        }
        char c = at(position++);
        if (SYMBOLS.indexOf(c) < 0) {
            throw transcript.span(start, position).error(complaint(text.codePointAt(start)));
        }
        add(Kind.SYMBOL, String.valueOf(c), start);
    }

    private static String complaint(int character) {
        return switch (character) {
            case '∂', '\'' -> Unsupported.DERIVATIVE;
            case '∬' -> Unsupported.DOUBLE_INTEGRAL;
            case '∮' -> "contour integrals are not supported: integrate over the parameter of the curve";
            case '∑' -> Unsupported.SERIES;
            case '"', '“', '”', '‘', '`' -> "a formula cannot contain quotation marks: remove them";
            case 0xFFFD -> "a character was lost in decoding: save or type the formula as UTF-8";
            default ->
                "the character " + (character > ' ' && character < 127 ? (char) character + " " : "") + "(U+"
                        + Integer.toHexString(0x1000000 + character).substring(character > 0xFFFF ? 1 : 3)
                        + ") has no meaning in a formula";
        };
    }

    private void add(Kind kind, String spelling, int start) {
        tokens.add(new Token(kind, spelling, transcript.span(start, position), spaced));
        spaced = false;
    }

    private int afterBoundaries(int index) {
        int next = index;
        while (at(next) == Transcript.BOUNDARY) {
            next++;
        }
        return next;
    }

    private void skipDigits() {
        while (isDigit(at(position))) {
            position++;
        }
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : ' ';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
