package org.certichern.peers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.certichern.Invariant;
import org.certichern.Question;
import org.certichern.Value;
import org.certichern.algebra.Statement;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;
import org.certichern.space.Space;

/** Turns the lines of integers that a script printed into values. */
final class Readings {
  private final Map<Invariant, Value> values = new EnumMap<>(Invariant.class);
  private final Statement statement;

  private Readings(Statement statement) {
    this.statement = statement;
  }

  /** Returns all that follows from the lines, or throws {@link IllegalArgumentException}. */
  static Map<Invariant, Value> of(
      Question question, Statement statement, List<List<BigInteger>> lines) {
    Readings readings = new Readings(statement);
    boolean ofSet = question == Question.CSM || question == Question.CHI;
    require(lines.size() == (ofSet ? Scripts.closedSets(statement).size() : 1));
    switch (question) {
      case CSM, CHI -> readings.set(lines.stream().map(readings::chowClass).toList());
      case SEGRE -> readings.scheme(readings.chowClass(lines.get(0)));
      case MATHER -> readings.polar(lines.get(0));
      default -> {
        require(lines.get(0).size() == 1);
        readings.put(question.invariants().get(0), lines.get(0));
      }
    }
    return readings.values;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException();
    }
  }

  private void put(Invariant invariant, Object json) {
    values.put(invariant, Value.of(invariant, json));
  }

  private void putClass(Invariant invariant, ChowClass value) {
    put(invariant, isToric() ? value.terms() : value.coefficients());
  }

  private boolean isToric() {
    return statement.grading().isPresent();
  }

  /** In a toric space, each term is the exponents of h1..hr and then its coefficient. */
  private ChowClass chowClass(List<BigInteger> line) {
    if (!isToric()) {
      require(line.size() == statement.n() + 1);
      return new ChowClass(line);
    }
    Space space = statement.ambient();
    require(line.size() % (space.rank() + 1) == 0);
    Map<List<Integer>, BigInteger> terms = new HashMap<>();
    for (int k = 0; k < line.size(); k += space.rank() + 1) {
      terms.put(
          line.subList(k, k + space.rank()).stream().map(BigInteger::intValueExact).toList(),
          line.get(k + space.rank()));
    }
    return ChowClass.of(space, terms);
  }

  private void set(List<ChowClass> classes) {
    ChowClass csm = classes.get(0);
    if (!Scripts.isClosed(statement)) {
      ChowClass whole = classes.size() == 2 ? csm : Formulas.tangent(statement.ambient());
      csm = whole.minus(classes.get(classes.size() - 1));
    }
    putClass(Invariant.CSM, csm);
    put(Invariant.EULER, csm.integral());
    put(Invariant.DIMENSION, csm.n() - csm.codimension());
    if (!isToric()) {
      put(Invariant.SECTIONS, Formulas.sections(csm));
      put(Invariant.DEGREE, csm.get(csm.codimension()));
    }
  }

  private void scheme(ChowClass segre) {
    putClass(Invariant.SEGRE, segre);
    if (!isToric() && statement.in().isEmpty() && statement.general().isEmpty()) {
      put(Invariant.DEGREES, Formulas.degrees(segre, statement.closed().level()));
      putClass(Invariant.FULTON, Formulas.fulton(segre));
    }
  }

  /** The Chern-Mather class is Piene's formula. */
  private void polar(List<BigInteger> mu) {
    int k = mu.size() - 1;
    int codimension = statement.n() - k;
    require(codimension >= 0);
    List<BigInteger> mather =
        new ArrayList<>(Collections.nCopies(statement.n() + 1, BigInteger.ZERO));
    int last = -1;
    for (int i = 0; i <= k; i++) {
      BigInteger term = i % 2 == 0 ? mu.get(i) : mu.get(i).negate();
      for (int j = i; j <= k; j++) {
        mather.set(codimension + j, mather.get(codimension + j).add(term));
        term = term.multiply(BigInteger.valueOf(k + 1L - j)).divide(BigInteger.valueOf(j - i + 1L));
      }
      last = mu.get(i).signum() == 0 ? last : i;
    }
    put(Invariant.MATHER, mather);
    put(Invariant.POLAR, mu);
    put(Invariant.ED_DEGREE, mu.stream().reduce(BigInteger.ZERO, BigInteger::add));
    put(Invariant.DUAL_DIMENSION, last < 0 ? -1 : codimension - 1 + last);
    put(Invariant.DUAL_DEGREE, last < 0 ? BigInteger.ZERO : mu.get(last));
  }
}
