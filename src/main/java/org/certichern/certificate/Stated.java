package org.certichern.certificate;

import java.util.List;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.jspecify.annotations.Nullable;

/** A statement as a certificate spells it. The keys that may be absent came with format 2. */
public record Stated(
    String space,
    List<String> variables,
    @Nullable List<List<Integer>> grading,
    @Nullable List<Integer> ample,
    List<String> ideal,
    List<String> minus,
    @Nullable List<List<Integer>> general,
    @Nullable List<String> in,
    @Nullable List<String> point) {

  /** Returns the first version of the format that has the keys of a statement. */
  static int version(Statement s) {
    return s.grading().isEmpty() && s.general().isEmpty() && s.in().isEmpty() && s.point().isEmpty()
        ? 1
        : 2;
  }

  /** Format 1 has no products, and whoever proves in it has already multiplied them out. */
  static Stated of(Statement statement, int version) {
    List<String> names = statement.variables();
    return new Stated(
        statement.space().label(),
        names,
        statement.grading().map(Statement.Toric::degrees).orElse(null),
        statement.grading().map(Statement.Toric::ample).orElse(null),
        texts(statement.ideal(), names),
        version == 1
            ? texts(statement.expandedMinus(Deadline.never()), names)
            : statement.minus().stream().map(product -> product.toString(names)).toList(),
        unlessEmpty(statement.general()),
        unlessEmpty(texts(statement.in(), names)),
        unlessEmpty(statement.point().stream().map(c -> c.toString().replace(" ", "")).toList()));
  }

  private static List<String> texts(List<RationalPolynomial> polynomials, List<String> names) {
    return polynomials.stream().map(f -> f.toString(names)).toList();
  }

  private static <T> @Nullable List<T> unlessEmpty(List<T> list) {
    return list.isEmpty() ? null : list;
  }
}
