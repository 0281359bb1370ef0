package org.certichern.certificate;

/** A record with a {@link Rule}. Steps are told apart by identity: equality walks a whole proof. */
public interface Step extends Node {
  default Rule rule() {
    return getClass().getAnnotation(Rule.class);
  }

  /** Returns the first version of the format that has this rule with these fields. */
  default int version() {
    return rule().version();
  }

  @Override
  default Step step(boolean trialsOnly) {
    return this;
  }
}
