package org.certichern.groebner.identities;

import java.util.List;
import org.certichern.algebra.Polynomial;

/** A search for equations over Q of a graph, which goes on as its budget grows. */
public interface RelationSource {
  /** Finds nothing. */
  RelationSource NONE =
      new RelationSource() {
        @Override
        public List<Polynomial> found() {
          return List.of();
        }

        @Override
        public boolean findMore(long budget) {
          return false;
        }
      };

  /** Returns the relations so far. Later lists begin with earlier ones. */
  List<Polynomial> found();

  /** The same, after some that cost nothing to find, while the search takes long to reach them. */
  default List<Polynomial> withKoszul() {
    return found();
  }

  /**
   * Goes on until there are new relations, and tells whether it got there within a total budget.
   */
  boolean findMore(long budget);

  /** Finds all that it can within a total budget, and tells whether anything is new. */
  default boolean findAll(long budget) {
    boolean any = false;
    while (findMore(budget)) {
      any = true;
    }
    return any;
  }
}
