/** The de la Vallée Poussin operator, and the method built on it. */
package io.fredholm.methods.vp;
