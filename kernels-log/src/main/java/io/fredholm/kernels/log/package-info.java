/** The kernel log|x-y|. */
package io.fredholm.kernels.log;
