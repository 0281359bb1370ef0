package org.certichern.input.draft;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.space.Divisor;
import org.certichern.space.Fans;
import org.certichern.space.SpaceException;

/** Tests gradings and classes, and words what is wrong with them. */
public final class Gradings {
  private Gradings() {}

  /** Refuses a grading that defines no smooth projective variety. */
  static void require(Statement.Toric toric, List<String> names) {
    checked(() -> toric.space(names));
  }

  private static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (SpaceException fault) {
      throw new Refusal(String.valueOf(fault.getMessage()));
    }
  }

  /** Returns the grading of the variety of a fan, whose cones list rays counted from 0. */
  public static Statement.Toric ofFan(List<List<Integer>> rays, List<List<Integer>> cones) {
    if (rays.size() > Budget.VARIABLES) {
      throw Budget.past("the number of variables", Budget.VARIABLES);
    }
    List<String> names = IntStream.range(0, rays.size()).mapToObj(k -> "ray " + k).toList();
    return checked(() -> Statement.Toric.of(Fans.space(rays, cones, names)));
  }

  /** Refuses a class in which a general form may have base points. */
  static void requireNef(
      Optional<Statement.Toric> toric, List<List<Integer>> classes, List<String> names) {
    var space = toric.map(given -> checked(() -> given.space(names)));
    int rank = toric.map(given -> given.ample().size()).orElse(1);
    for (List<Integer> degree : classes) {
      if (degree.size() != rank) {
        throw new Refusal(
            "the degree "
                + Headers.text(degree)
                + " of a general form must be "
                + (rank == 1
                    ? "one number here; write several forms without brackets, as 2, 3"
                    : "a vector of " + rank + " numbers in brackets"));
      }
      if (space.map(own -> !own.isNef(new Divisor(degree))).orElse(degree.get(0) < 0)) {
        throw new Refusal(
            "the class "
                + Headers.text(degree)
                + " of a general form is not nef, so its forms have base points, or there are none");
      }
    }
  }

  /** Refuses a polynomial that is not homogeneous, in a grading or else in the standard one. */
  static void requireHomogeneous(
      RationalPolynomial f, Optional<Statement.Toric> toric, String name, List<String> names) {
    Polynomial top = f.numerator();
    if (top.size() < 2 || (toric.isEmpty() && top.isHomogeneous())) {
      return;
    }
    List<Integer> first = degree(top.monomial(0), toric);
    for (int k = top.size() - 1; k > 0; k--) {
      if (!degree(top.monomial(k), toric).equals(first)) {
        throw new Refusal(
            name
                + ", "
                + sketch(f, names)
                + ", is not homogeneous"
                + (toric.isEmpty() ? ": " : " in the grading: ")
                + describe(top.monomial(0), toric, names)
                + " but "
                + describe(top.monomial(k), toric, names)
                + (toric.isEmpty()
                    ? "; for a set in affine space, write 'space: affine' or use --space affine"
                    : ""));
      }
    }
  }

  private static List<Integer> degree(Monomial term, Optional<Statement.Toric> toric) {
    if (toric.isEmpty()) {
      return List.of(term.degree());
    }
    int[] degree = new int[toric.get().ample().size()];
    for (int v = 0; v < term.variables(); v++) {
      for (int i = 0; i < degree.length && term.exponent(v) != 0; i++) {
        degree[i] += term.exponent(v) * toric.get().degrees().get(v).get(i);
      }
    }
    return Arrays.stream(degree).boxed().toList();
  }

  private static String describe(
      Monomial term, Optional<Statement.Toric> toric, List<String> names) {
    return (term.degree() == 0 ? "the constant term" : term.toString(names))
        + " has degree "
        + Headers.text(degree(term, toric));
  }

  /** Returns the first terms of a polynomial. */
  private static String sketch(RationalPolynomial f, List<String> names) {
    Polynomial.Builder start = new Polynomial.Builder(names.size());
    for (int k = 0; k < Math.min(f.numerator().size(), 20); k++) {
      start.add(f.numerator().monomial(k), f.numerator().coefficient(k));
    }
    return Source.excerpt(new RationalPolynomial(start.build(), f.denominator()).toString(names));
  }
}
