package io.fredholm.app.language.syntax;

import io.fredholm.app.language.syntax.Token.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Splits letters that were typed without a space, as in {@code xt}, {@code sinx} or {@code u(t)dt}. A word is split
 * only if it has no meaning itself and its pieces have one: they stand alone elsewhere in the text, have a value, or are
 * functions. In LaTeX, where every letter is a name, a word may also have one new letter.
 */
final class Words {
    private static final int LONGEST = 12;
    private static final Set<String> RESERVED = Set.of(
            "pi Pi PI inf Inf infinity Infinity oo if else and or for in otherwise True true Eq ell hbar".split(" "));

    private final List<Token> tokens;
    private final Vocabulary vocabulary;
    private final boolean latex;
    private final Set<String> standing = new HashSet<>();
    private final Set<String> applied = new HashSet<>();
    private boolean hasIntegralSign;

    Words(List<Token> tokens, Vocabulary vocabulary, boolean latex) {
        this.tokens = tokens;
        this.vocabulary = vocabulary;
        this.latex = latex;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            hasIntegralSign |= token.is("∫");
            if (token.isName()) {
                standing.add(token.text());
                if (hasNameAsArgument(tokens, i)) {
                    applied.add(token.text());
                }
            }
        }
    }

    /** Returns whether the token at the index is followed by a lone name in brackets, as f is in f(x). */
    static boolean hasNameAsArgument(List<Token> tokens, int index) {
        return index + 3 < tokens.size()
                && tokens.get(index + 1).opensArguments()
                && tokens.get(index + 2).isName()
                && tokens.get(index + 3).closes();
    }

    /** Returns the tokens with the words split, and notes each split that is not plain from the notation. */
    List<Token> split(Set<String> notes) {
        List<Token> result = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            List<String> pieces = token.isName() ? pieces(i) : List.of();
            if (pieces.isEmpty()) {
                result.add(token);
                continue;
            }
            if (!latex
                    && !(hasIntegralSign && pieces.size() == 2 && pieces.get(0).equals("d"))) {
                notes.add(token.text() + " is read as " + String.join(" ", pieces));
            }
            append(token, pieces, result);
        }
        return result;
    }

    private static void append(Token word, List<String> pieces, List<Token> result) {
        Span span = word.span();
        boolean literal = span.source().startsWith(word.text(), span.from());
        int from = span.from();
        for (String piece : pieces) {
            Span place = literal ? new Span(span.source(), from, from + piece.length()) : span;
            Kind kind = Character.isDigit(piece.charAt(0)) ? Kind.NUMBER : Kind.NAME;
            result.add(new Token(kind, piece, place, word.spaced() && from == span.from()));
            from += piece.length();
        }
    }

    private List<String> pieces(int index) {
        String word = tokens.get(index).text();
        boolean keyword = index + 1 < tokens.size() && isAssignment(index);
        if (word.length() == 1 || word.length() > LONGEST || keyword || hasMeaning(word) || hasMeaning(stem(word))) {
            return List.of();
        }
        if (index > 0 && tokens.get(index - 1).is("⁄") && word.length() == 2) {
            return List.of(word.substring(0, 1), word.substring(1));
        }
        List<String> pieces = segment(word, 0, 0);
        if (pieces.isEmpty() && latex) {
            pieces = segment(word, 0, stem(word).length() == 2 ? 2 : 1);
        }
        if (pieces.isEmpty() || latex || !hasNameAsArgument(tokens, index)) {
            return pieces;
        }
        String last = pieces.get(pieces.size() - 1);
        return applied.contains(last) || vocabulary.isFunction(last) ? pieces : List.of();
    }

    /** Recognises a label in front of the equation, and a keyword argument. */
    private boolean isAssignment(int index) {
        Token next = tokens.get(index + 1);
        return (next.is("=") || next.is(":="))
                && (index == 0
                        || tokens.get(index - 1).is(",")
                        || tokens.get(index - 1).is("("));
    }

    private boolean hasMeaning(String word) {
        return word.length() > 1
                && (RESERVED.contains(word)
                        || Glyphs.isGreek(word)
                        || vocabulary.isGiven(word)
                        || vocabulary.isFunction(word)
                        || BorrowedForms.isForm(word));
    }

    /** Returns the word without its subscript and primes. */
    private static String stem(String word) {
        int end = 0;
        while (end < word.length() && word.charAt(end) != '_' && word.charAt(end) != '\'') {
            end++;
        }
        return word.substring(0, end);
    }

    /** Returns the pieces of the word from an index on, the longest first; none if it cannot be split. */
    private List<String> segment(String word, int from, int newLetters) {
        int stem = stem(word).length();
        for (int end = from == 0 ? stem - 1 : stem; end > from; end--) {
            String piece = end == stem ? word.substring(from) : word.substring(from, end);
            boolean known = isPiece(piece, end == stem) || (from > 0 && isFactor(piece, word.substring(0, from)));
            if (known || (newLetters > 0 && end == from + 1 && Character.isLetter(piece.charAt(0)))) {
                List<String> rest = end == stem ? List.of() : segment(word, end, newLetters - (known ? 0 : 1));
                if (end == stem || !rest.isEmpty()) {
                    List<String> pieces = new ArrayList<>(List.of(piece));
                    pieces.addAll(rest);
                    return pieces;
                }
            }
        }
        return List.of();
    }

    private boolean isPiece(String piece, boolean last) {
        boolean letter = stem(piece).length() == 1 || Glyphs.isGreek(piece);
        return (letter && standing.contains(piece))
                || vocabulary.isGiven(piece)
                || vocabulary.isFunction(piece)
                || piece.equals("pi")
                || (piece.equals("e") && last)
                || (piece.equals("d") && hasIntegralSign && !last);
    }

    /** Recognises the 2 of sin2x. */
    private boolean isFactor(String piece, String before) {
        return vocabulary.isFunction(before) && piece.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
