/** Orthonormal Jacobi polynomials, their Gauss rules, and changes of basis between them. */
package io.fredholm.core.jacobi;
