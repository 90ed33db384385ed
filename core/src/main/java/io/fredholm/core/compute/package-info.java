/** Linear operators, and the threads that apply them. */
package io.fredholm.core.compute;
