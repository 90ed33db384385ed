/** Formulas whose names are resolved, and the algebra on them. The variable of integration is x and the free one y. */
package io.fredholm.app.language.expression;
