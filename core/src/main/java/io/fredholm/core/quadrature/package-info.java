/** Panels, and adaptive quadrature of kernels and functions on them. */
package io.fredholm.core.quadrature;
