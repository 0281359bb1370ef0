package org.certichern.degrees.graphs;

import java.util.List;
import org.certichern.algebra.Points;
import org.certichern.algebra.Polynomial;

/**
 * Simple solutions of some cuts: the evidence for the rule {@code floor} on a graph.
 *
 * @param points with the coordinates x, and then z
 */
public record GraphFloor(
    List<Polynomial> cuts, Points points, Polynomial numerator, Polynomial denominator) {}
