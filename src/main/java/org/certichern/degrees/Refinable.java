package org.certichern.degrees;

import java.util.Optional;
import org.certichern.groebner.identities.RelationSource;

/**
 * Relations of a graph that may lead to a finer one: a graph with further maps, and so with the
 * same numbers, whose own relations are lower.
 */
public interface Refinable extends RelationSource {
  /** A finer graph, with the search for its relations. */
  interface Finer extends RelationSource {
    Graph graph();
  }

  /** Returns the finer graph, once the relations so far give it. Later calls return the same. */
  Optional<? extends Finer> finer();
}
