/** The kernel |x-y|^mu. */
package io.fredholm.kernels.weaksingular;
