package io.fredholm.app.language.syntax;

import java.util.List;

/**
 * A parsed formula.
 *
 * @param root its syntax tree
 * @param notes the readings that the user should know about
 */
public record Formula(Node root, List<String> notes) {
    /** Parses a text that is one formula. */
    public static Formula parse(String text, Vocabulary vocabulary) {
        Cursor cursor = new Cursor(text, vocabulary);
        Node root = new Parser(cursor).expression();
        cursor.accept(";");
        if (!cursor.peek().isEnd()) {
            throw cursor.unexpected("expected an operator or the end of the formula");
        }
        return new Formula(root, cursor.notes());
    }

    /** Returns the canonical spelling of a text that is one name, and refuses any other. */
    public static String spelling(String text, Vocabulary vocabulary) {
        List<Token> tokens = Lexer.tokens(new Transcript(text, vocabulary));
        if (tokens.size() != 1 || !tokens.get(0).isName()) {
            throw Span.of(text).error("expected a name: a letter, then any letters, digits and underscores");
        }
        return tokens.get(0).text();
    }
}
