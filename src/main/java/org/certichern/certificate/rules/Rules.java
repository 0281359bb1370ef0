package org.certichern.certificate.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.certichern.certificate.Rule;
import org.certichern.certificate.Step;

/** Finds the record of a rule by its name. */
public final class Rules {
  private static final List<Class<? extends Step>> FAMILIES =
      List.of(
          IdealStep.class, // One family a line.
          DegreeStep.class,
          ClassStep.class,
          SetStep.class,
          PieceStep.class,
          StatementStep.class);

  private static final Map<String, Class<? extends Step>> BY_NAME = new HashMap<>();

  static {
    for (Class<? extends Step> family : FAMILIES) {
      for (Class<?> type : family.getPermittedSubclasses()) {
        BY_NAME.put(type.getAnnotation(Rule.class).value(), type.asSubclass(Step.class));
      }
    }
  }

  private Rules() {}

  /** Throws IllegalArgumentException if there is no such rule. */
  public static Class<? extends Step> named(String name) {
    Class<? extends Step> type = BY_NAME.get(name);
    if (type == null) {
      throw new IllegalArgumentException("a step has an unknown rule");
    }
    return type;
  }
}
