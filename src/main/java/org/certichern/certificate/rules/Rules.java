package org.certichern.certificate.rules;

import java.util.ArrayList;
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
          GraphStep.class,
          ClassStep.class,
          SetStep.class,
          PieceStep.class,
          StatementStep.class);

  private static final Map<String, List<Class<? extends Step>>> BY_NAME = new HashMap<>();

  static {
    for (Class<? extends Step> family : FAMILIES) {
      for (Class<?> type : family.getPermittedSubclasses()) {
        BY_NAME
            .computeIfAbsent(type.getAnnotation(Rule.class).value(), name -> new ArrayList<>())
            .add(type.asSubclass(Step.class));
      }
    }
  }

  private Rules() {}

  /**
   * Returns the records of a rule, that of format 1 first.
   *
   * @throws IllegalArgumentException if there is no such rule
   */
  public static List<Class<? extends Step>> named(String name) {
    List<Class<? extends Step>> types = BY_NAME.get(name);
    if (types == null) {
      throw new IllegalArgumentException("a step has an unknown rule");
    }
    return List.copyOf(types);
  }
}
