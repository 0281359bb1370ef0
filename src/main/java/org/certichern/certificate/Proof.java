package org.certichern.certificate;

import java.util.function.Function;

/** A node with the value that the search expects the checker to derive there. */
public interface Proof<V> extends Node {
  /** The values of other proofs, each computed once. */
  interface Values {
    <W> W of(Proof<W> proof);
  }

  V value(Values values);

  static <V> Proof<V> of(Node node, V value) {
    return deriving(node, values -> value);
  }

  /** Takes a formula in the values of the proofs that the node cites. */
  static <V> Proof<V> deriving(Node node, Function<Values, V> formula) {
    return new Proof<>() {
      @Override
      public Step step(boolean trialsOnly) {
        return node.step(trialsOnly);
      }

      @Override
      public V value(Values values) {
        return formula.apply(values);
      }
    };
  }
}
