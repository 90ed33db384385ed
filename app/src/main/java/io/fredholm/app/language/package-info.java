/** The equation language: from typed text to the equations of {@code core}. Start at {@link EquationReader}. */
package io.fredholm.app.language;
