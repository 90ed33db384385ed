/** From text to a syntax tree: one grammar, under a thin layer for the notations that people paste. */
package io.fredholm.app.language.syntax;
