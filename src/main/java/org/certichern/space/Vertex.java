package org.certichern.space;

import java.util.List;

/**
 * A fixed point of a factor of a space.
 *
 * @param variables those that are not zero there
 * @param duals for each of them, the linear function that gives the coefficient of its degree in a
 *     divisor class
 */
record Vertex(List<Integer> variables, List<Divisor> duals) {}
