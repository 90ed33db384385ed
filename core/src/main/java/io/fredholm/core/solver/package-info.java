/** The solver, and the solutions and spectra that it returns. */
package io.fredholm.core.solver;
