/** The linear algebra of the discrete systems. Not exported. */
package io.fredholm.core.linear;
