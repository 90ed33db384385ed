/** Lagrange interpolation at Jacobi nodes, and the method built on it. */
package io.fredholm.methods.lagrange;
