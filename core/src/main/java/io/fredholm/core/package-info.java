/** Equations and their parts: intervals, weights, kernels and functions. */
package io.fredholm.core;
