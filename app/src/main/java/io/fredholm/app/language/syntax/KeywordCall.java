package io.fredholm.app.language.syntax;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A parsed {@code name} or {@code name(key=formula, ...)}.
 *
 * @param name the name
 * @param arguments the formulas by keyword, in the order typed
 */
public record KeywordCall(String name, Map<String, Node> arguments) {
    /** Parses a text that is one such call. */
    public static KeywordCall parse(String text, Vocabulary vocabulary) {
        Cursor cursor = new Cursor(text, vocabulary);
        if (!cursor.peek().isName()) {
            throw cursor.unexpected("expected a name");
        }
        String name = cursor.next().text();
        Map<String, Node> arguments = new LinkedHashMap<>();
        if (cursor.accept("(") && !cursor.accept(")")) {
            Parser parser = new Parser(cursor);
            do {
                Token before = cursor.peek(-2);
                Token key = cursor.next();
                if (!key.isName() || !cursor.accept("=")) {
                    Span span = key.isNumber() ? before.span().through(key.span()) : key.span();
                    throw Unsupported.orDecimalComma(span, "write each argument as name=value");
                }
                if (arguments.put(key.text(), parser.expression()) != null) {
                    throw key.span().error(key.text() + " is given twice");
                }
            } while (cursor.accept(","));
            cursor.expect(")", "to close the bracket");
        }
        if (!cursor.peek().isEnd()) {
            throw cursor.unexpected("expected name or name(key=value, ...)");
        }
        return new KeywordCall(name, arguments);
    }
}
