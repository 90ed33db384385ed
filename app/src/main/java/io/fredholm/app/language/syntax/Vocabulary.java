package io.fredholm.app.language.syntax;

/** What the parser must know about names, because it decides how a text is read. */
public interface Vocabulary {
    /** Returns whether the name is that of a known function or kernel family. */
    boolean isFunction(String name);

    /** Returns whether the user gives the name a value. */
    boolean isGiven(String name);

    /** Returns a clause such as "; did you mean sqrt?" for a misspelt function, or nothing. */
    String suggestion(String name);
}
