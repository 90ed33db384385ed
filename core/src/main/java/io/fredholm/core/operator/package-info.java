/** The integral operator of an equation, applied to polynomials by plugins' moments or by quadrature. Not exported. */
package io.fredholm.core.operator;
