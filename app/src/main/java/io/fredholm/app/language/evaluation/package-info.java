/**
 * Formulas as kernels and functions. Whole arrays are evaluated by plain arithmetic; the points at which that cancels
 * are then evaluated again, as a value at a nearby anchor plus an increment.
 */
package io.fredholm.app.language.evaluation;
