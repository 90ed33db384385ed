/** What the names in a syntax tree mean: the unknown, the variables, parameters, functions and kernel families. */
package io.fredholm.app.language.binding;
