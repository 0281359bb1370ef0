package org.certichern.input.expression;

import java.util.List;
import org.certichern.input.text.Budget;

/** Gives each test a fresh ring of the {@link Calculator}, and a fresh budget. */
abstract class InRing {
  final Ring ring = Calculator.ringOver("");
  final Budget budget = Calculator.budget();
  final Calculator calculator = Calculator.of("", ring);

  Value value(String text) {
    return Calculator.value(text, ring);
  }

  Poly poly(String text) {
    return Value.poly(value(text));
  }

  List<Poly> polys(String text) {
    return Value.polys(value("[" + text + "]"), Calculator.budget());
  }

  Matrix matrix(String text) {
    return Matrix.cast(value(text));
  }

  Generators ideal(String text) {
    return (Generators) value("I(" + text + ")");
  }

  void assertTable(String table) {
    Calculator.assertTable(this::value, table);
  }

  /** Returns a variable of another ring. */
  static Poly foreign() {
    return new Ring().add("x");
  }

  static Generators foreignIdeal() {
    return new Generators(new Ring(), List.of(), Generators.Listing.EXACT);
  }
}
