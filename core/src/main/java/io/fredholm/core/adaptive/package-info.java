/** The adaptive quadrature rule under every integral that has no closed form. Not exported. */
package io.fredholm.core.adaptive;
