/** Filtered polynomial projections: by themselves, and as the discretization behind a global method. */
package io.fredholm.core.polynomial;
