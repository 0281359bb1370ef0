package org.certichern.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;

/**
 * A statement without the accidents of its spelling: variables and generators sorted, generators
 * primitive, without zeros or repeats.
 *
 * @param removes whether there is a minus at all: none removes nothing, but 0 removes everything
 */
public record NormalForm(
    Statement.Space space,
    List<String> variables,
    SortedSet<String> ideal,
    boolean removes,
    SortedSet<String> minus) {

  public static NormalForm of(Statement statement) {
    List<String> names = new ArrayList<>(new TreeSet<>(statement.variables()));
    return new NormalForm(
        statement.space(),
        names,
        normalise(statement, statement.ideal(), names),
        !statement.minus().isEmpty(),
        normalise(statement, statement.expandedMinus(Deadline.never()), names));
  }

  private static SortedSet<String> normalise(
      Statement statement, List<RationalPolynomial> generators, List<String> names) {
    int[] targets = new int[names.size()];
    for (int k = 0; k < targets.length; k++) {
      targets[k] = names.indexOf(statement.variables().get(k));
    }
    SortedSet<String> texts = new TreeSet<>();
    for (RationalPolynomial generator : generators) {
      Polynomial f = generator.numerator().rename(names.size(), targets);
      if (!f.isZero()) {
        if (statement.space() == Statement.Space.TORUS) {
          f = f.times(Monomial.one(names.size()).over(f.monomialContent()));
        }
        texts.add(f.primitive().toString(names));
      }
    }
    return texts;
  }

  public Optional<String> difference(NormalForm other) {
    if (space != other.space) {
      return Optional.of("the spaces differ: " + space.label() + " and " + other.space.label());
    }
    if (!variables.equals(other.variables)) {
      return Optional.of("the variables differ: " + variables + " and " + other.variables);
    }
    if (!ideal.equals(other.ideal)) {
      return Optional.of("only one has the generator " + witness(ideal, other.ideal));
    }
    if (removes != other.removes) {
      return Optional.of("only one removes a subset");
    }
    if (!minus.equals(other.minus)) {
      return Optional.of("only one has, under minus, " + witness(minus, other.minus));
    }
    return Optional.empty();
  }

  private static String witness(SortedSet<String> some, SortedSet<String> others) {
    SortedSet<String> rest = new TreeSet<>(some);
    rest.removeAll(others);
    if (rest.isEmpty()) {
      return witness(others, some);
    }
    String text = rest.first();
    return text.length() <= 200 ? text : text.substring(0, 200) + " ...";
  }

  /** Returns text that is equal exactly for equal forms. Stored hashes depend on it. */
  public String text() {
    return space.label() + "\n" + variables + "\n" + ideal + "\n" + (removes ? minus : "");
  }
}
