package org.certichern.prove;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.certichern.space.ChowClass;
import org.jspecify.annotations.Nullable;

/**
 * A step of a certificate, before it has an id. A field holds JSON values, polynomials in the x,
 * and the nodes and ideals that the step cites.
 */
final class Step implements Node {
  /** Gives the class that a step derives, from the classes of other nodes. */
  @FunctionalInterface
  interface Formula {
    ChowClass apply(Function<Node, ChowClass> classOf);
  }

  private final String rule;
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private @Nullable Formula formula;

  Step(String rule) {
    this.rule = rule;
  }

  /** Sets a field; null leaves an optional one out. */
  Step with(String field, @Nullable Object value) {
    if (value != null) {
      fields.put(field, value);
    }
    return this;
  }

  Step deriving(Formula derived) {
    formula = derived;
    return this;
  }

  String rule() {
    return rule;
  }

  Map<String, Object> fields() {
    return fields;
  }

  ChowClass value(Function<Node, ChowClass> classOf) {
    if (formula == null) {
      throw new IllegalStateException("the rule " + rule + " derives no class");
    }
    return formula.apply(classOf);
  }

  @Override
  public Step step(boolean trialsOnly) {
    return this;
  }
}
