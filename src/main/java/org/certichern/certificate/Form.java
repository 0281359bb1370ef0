package org.certichern.certificate;

import java.util.List;
import org.certichern.algebra.Polynomial;

/** A polynomial in a step. Its text is made only if the step is written. */
@FunctionalInterface
public interface Form {
  String text();

  /** Names the variables x0, x1, and so on. */
  static Form of(Polynomial f) {
    return f::toString;
  }

  static Form of(Polynomial f, List<String> names) {
    return () -> f.toString(names);
  }

  static List<Form> all(List<Polynomial> polynomials) {
    return polynomials.stream().map(Form::of).toList();
  }

  static List<Form> all(List<Polynomial> polynomials, List<String> names) {
    return polynomials.stream().map(f -> of(f, names)).toList();
  }
}
