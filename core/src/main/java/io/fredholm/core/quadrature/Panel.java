package io.fredholm.core.quadrature;

/**
 * The subinterval [anchor + from, anchor + to].
 *
 * @param anchor the end or break from which the panel is measured
 * @param from the offset of its left end
 * @param to the offset of its right end
 * @param order the number of nodes
 */
public record Panel(double anchor, double from, double to, int order) {}
