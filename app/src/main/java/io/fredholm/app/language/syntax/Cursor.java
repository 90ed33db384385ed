package io.fredholm.app.language.syntax;

import io.fredholm.app.language.syntax.Token.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tokens of one text, the place that the parser has reached, and what the text as a whole shows about its names. */
final class Cursor {
    private static final int MAX_LENGTH = 50_000;

    private final Vocabulary vocabulary;
    private final boolean latex;
    private final List<Token> tokens;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> bare = new HashSet<>();
    private final Map<String, Integer> applications = new HashMap<>();
    private boolean mathematica;
    private int position;

    Cursor(String text, Vocabulary vocabulary) {
        if (text.length() > MAX_LENGTH) {
            throw new Span(text, MAX_LENGTH, MAX_LENGTH + 1)
                    .error("the formula is too long: the limit is " + MAX_LENGTH + " characters");
        }
        Transcript transcript = new Transcript(text, vocabulary);
        this.vocabulary = vocabulary;
        latex = transcript.isLatex();
        tokens = new Words(Layout.strip(Lexer.tokens(transcript), vocabulary, latex), vocabulary, latex).split(notes);
        int end = text.stripTrailing().length();
        tokens.add(new Token(Kind.END, "", new Span(text, end, end), true));
        for (int i = 0; i + 1 < tokens.size(); i++) {
            if (tokens.get(i).isName()) {
                survey(i);
            }
        }
    }

    private void survey(int index) {
        String name = tokens.get(index).text();
        Token next = tokens.get(index + 1);
        boolean applied = Words.hasNameAsArgument(tokens, index);
        if (applied) {
            applications.put(name, applications(name) + 1);
        } else if (!next.opensArguments() && !isPowerOfCall(index - position)) {
            bare.add(name);
        }
        boolean capitalised = name.length() > 1 && Character.isUpperCase(name.charAt(0));
        mathematica |= !latex && next.is("[") && !next.spaced() && (applied || capitalised);
    }

    /** Returns whether u^2(t), u^{2}(t) or u^{(2)}(t) begins so many tokens ahead. */
    boolean isPowerOfCall(int ahead) {
        int braces = !peek(ahead + 2).is("{") ? 0 : peek(ahead + 3).is("(") ? 2 : 1;
        int open = ahead + 3 + 2 * braces;
        String name = peek(ahead).text();
        return peek(ahead + 1).is("^")
                && peek(ahead + 2 + braces).isNumber()
                && peek(open).is("(")
                && !(vocabulary.isGiven(name) || name.equalsIgnoreCase("pi") || name.equals("e"))
                && (vocabulary.isFunction(name)
                        || (peek(open + 1).isName() && peek(open + 2).is(")")));
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    boolean isLatex() {
        return latex;
    }

    /** Returns whether functions take their arguments in square brackets. */
    boolean isMathematica() {
        return mathematica;
    }

    /** Returns whether the name stands anywhere without a bracket after it. */
    boolean standsBare(String name) {
        return bare.contains(name);
    }

    /** Returns how often the name is applied to a lone name, as in f(x). */
    int applications(String name) {
        return applications.getOrDefault(name, 0);
    }

    /** Returns whether the bracket that opens so many tokens ahead holds several items. */
    boolean opensList(int ahead) {
        int depth = 0;
        for (int i = ahead; !peek(i).isEnd() && (i == ahead || depth > 0); i++) {
            depth += peek(i).opens() ? 1 : peek(i).closes() ? -1 : 0;
            if (depth == 1 && peek(i).is(",")) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether all that is left is a number or a comparison in brackets, and punctuation. */
    boolean remarkComesNext() {
        int close = 1;
        boolean compares = false;
        for (;
                !peek(close).isEnd()
                        && !peek(close).opensArguments()
                        && !peek(close).is(")");
                close++) {
            compares |= peek(close).isInequality();
        }
        boolean last = peek(close + 1).isEnd()
                || (peek(close + 1).isPunctuation() && peek(close + 2).isEnd());
        return peek(close).is(")") && last && (compares || (close == 2 && peek(1).isNumber()));
    }

    /** Returns whether the symbol is still to come. */
    boolean remains(String symbol) {
        for (int i = position; i < tokens.size(); i++) {
            if (tokens.get(i).is(symbol)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the index of the next token. */
    int position() {
        return position;
    }

    /** Returns whether the name stands between two indices, and before any integral sign there. */
    boolean occurs(String name, int from, int to) {
        return tokens.subList(from, to).stream()
                .takeWhile(token -> !token.is("∫"))
                .anyMatch(token -> token.isName(name));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(position + ahead, tokens.size() - 1)));
    }

    Token previous() {
        return peek(-1);
    }

    Token next() {
        Token token = peek();
        position += token.isEnd() ? 0 : 1;
        return token;
    }

    /** Takes one digit of the number that comes next, as TeX does in \frac12. */
    Token nextDigit() {
        Token number = peek();
        if (number.text().length() == 1 || !number.text().chars().allMatch(Character::isDigit)) {
            return next();
        }
        tokens.set(position, new Token(Kind.NUMBER, number.text().substring(1), number.span(), false));
        return new Token(Kind.NUMBER, number.text().substring(0, 1), number.span(), number.spaced());
    }

    boolean accept(String symbol) {
        boolean present = peek().is(symbol);
        position += present ? 1 : 0;
        return present;
    }

    boolean acceptWord(String word) {
        boolean present = peek().isName(word);
        position += present ? 1 : 0;
        return present;
    }

    void expect(String symbol, String purpose) {
        if (!accept(symbol)) {
            throw unexpected("expected " + symbol + " " + purpose);
        }
    }

    /** Returns the span from a token through the last one taken. */
    Span since(Token first) {
        return first.span().through(previous().span());
    }

    /** Returns the refusal of the next token. */
    FormulaException unexpected(String expectation) {
        Token token = peek();
        String found =
                token.isEnd() ? "the formula ends" : "found " + token.span().text();
        return Unsupported.orDecimalComma(token.span(), expectation + ", but " + found);
    }

    /** Records a reading that the user should know about. */
    void note(String reading) {
        notes.add(reading);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
