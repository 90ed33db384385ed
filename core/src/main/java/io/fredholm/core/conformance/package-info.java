/** Tests of a plugin against its contract, for its own unit tests and for {@code fredholm plugins check}. */
package io.fredholm.core.conformance;
