/** The kernels sin(omega x) and cos(omega x). */
package io.fredholm.kernels.oscillatory;
