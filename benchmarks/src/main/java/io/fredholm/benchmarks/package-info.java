/** JMH benchmarks, and the report that sets them beside a NumPy baseline. */
@org.jspecify.annotations.NullMarked
package io.fredholm.benchmarks;
