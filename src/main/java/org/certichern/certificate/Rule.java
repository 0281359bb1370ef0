package org.certichern.certificate;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Names the rule that a {@link Step} applies. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Rule {
  /** The best verdict that a certificate with some step can have; the worst comes last. */
  enum Status {
    PROVED,
    PROBABLE,
    UNVERIFIED
  }

  String value();

  /** Tells people which way a proof went; empty for a rule that only serves others. */
  String route() default "";

  int version() default 1;

  Status status() default Status.PROVED;
}
