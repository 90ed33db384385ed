package io.fredholm.app.language.syntax;

import io.fredholm.app.language.syntax.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Drops the braces and the wide spaces that only arrange a LaTeX formula, and turns {a \over b} into a fraction. */
final class Layout {
    /** The words that are braced to set them upright. */
    private static final Set<String> UPRIGHT = Set.of("d", "if", "for", "and", "or", "else", "otherwise");

    private final List<Token> tokens;
    private final Vocabulary vocabulary;

    /** For each opening bracket the index of the closing one, and for \over that of the bracket around it; or -1. */
    private final int[] partners;

    /** The symbols that stand in place of a token, where they differ from it. */
    private final List<String> rewritten = new ArrayList<>();

    private Layout(List<Token> tokens, Vocabulary vocabulary) {
        this.tokens = tokens;
        this.vocabulary = vocabulary;
        partners = new int[tokens.size()];
        Arrays.fill(partners, -1);
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            rewritten.add(token.text());
            if (token.opens()) {
                open.push(i);
            } else if (token.closes() && !open.isEmpty()) {
                partners[open.pop()] = i;
            } else if (token.is("÷") && !open.isEmpty()) {
                partners[i] = open.getFirst();
            }
        }
    }

    static List<Token> strip(List<Token> tokens, Vocabulary vocabulary, boolean latex) {
        Layout layout = new Layout(tokens, vocabulary);
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is("÷")) {
                layout.rewriteFraction(i);
            } else if (layout.isBraced(i) && (layout.wrapsArguments(i) || (latex && layout.wrapsWordOrAll(i)))) {
                layout.rewritten.set(i, "");
                layout.rewritten.set(layout.partners[i], "");
            }
        }
        return withoutWideSpaces(layout.result());
    }

    private boolean isBraced(int i) {
        return i >= 0
                && tokens.get(i).is("{")
                && partners[i] > i + 1
                && tokens.get(partners[i]).is("}");
    }

    /** Recognises f{(x)}. */
    private boolean wrapsArguments(int i) {
        return i > 0 && tokens.get(i - 1).isName() && tokens.get(i + 1).is("(") && partners[i + 1] == partners[i] - 1;
    }

    /** Recognises {\rm d}t, d{t}, {\text{if }} and Wikipedia's braces around the whole. */
    private boolean wrapsWordOrAll(int i) {
        if (i == 0) {
            return partners[0] == tokens.size() - 1;
        }
        Token before = tokens.get(i - 1);
        Token word = tokens.get(i + 1);
        boolean argument = before.is("⁄") || (before.isName() && vocabulary.isFunction(before.text()));
        return partners[i] == i + 2
                && word.isName()
                && !argument
                && (UPRIGHT.contains(word.text()) || before.isName("d"));
    }

    private void rewriteFraction(int over) {
        int open = partners[over];
        if (!isBraced(open) || rewritten.get(open).length() > 1) {
            throw tokens.get(over).span().error("\\over needs braces around its fraction: {a \\over b}");
        }
        rewritten.set(open, "{⁄{");
        rewritten.set(over, "}{");
        rewritten.set(partners[open], "}}");
    }

    private List<Token> result() {
        List<Token> result = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String symbols = rewritten.get(i);
            if (symbols.equals(token.text())) {
                result.add(token);
            } else {
                for (int j = 0; j < symbols.length(); j++) {
                    result.add(new Token(Kind.SYMBOL, symbols.substring(j, j + 1), token.span(), token.spaced()));
                }
            }
        }
        return result;
    }

    /** Drops every \quad but one that sets off a range or a number at the end, which becomes a comma. */
    private static List<Token> withoutWideSpaces(List<Token> tokens) {
        int lastRelation = -1;
        for (int i = 0; i < tokens.size(); i++) {
            lastRelation = tokens.get(i).isInequality() || tokens.get(i).is("∈") ? i : lastRelation;
        }
        int end = tokens.size()
                - (!tokens.isEmpty() && tokens.get(tokens.size() - 1).isPunctuation() ? 1 : 0);
        List<Token> kept = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            depth += token.opens() || token.is("⎧") ? 1 : token.closes() || token.is("⎭") ? -1 : 0;
            boolean numbered = i + 4 == end
                    && tokens.get(i + 1).is("(")
                    && tokens.get(i + 2).isNumber();
            boolean continues = i + 1 < tokens.size()
                    && (tokens.get(i + 1).is("+") || tokens.get(i + 1).is("*"));
            if (!token.is("␣")) {
                kept.add(token);
            } else if (depth == 0 && !continues && (numbered || lastRelation > i)) {
                kept.add(new Token(Kind.SYMBOL, ",", token.span(), true));
            }
        }
        return kept;
    }
}
