/**
 * From a formula that contains the unknown to the solver's equation: the linear arrangement, the factors of each
 * integral, the weights and kernel families among them, and the places where the data are rough.
 */
package io.fredholm.app.language.analysis;
