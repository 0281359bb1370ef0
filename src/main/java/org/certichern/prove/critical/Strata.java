package org.certichern.prove.critical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.prove.csm.Factoriser;

/**
 * A statement's set as a signed sum of complements in tori, by the keys of the rule {@code
 * critical-points}: a bit for each variable that is 0, then one for each equation that is removed.
 */
final class Strata {
  /** Each further bit doubles the counts of a trial. */
  private static final int MOST_BITS = 12;

  /** The irreducible factors of a member of the statement, and its degree. */
  private record Member(List<Polynomial> factors, int degree) {}

  private final Statement statement;
  private final int variableBits;
  private final Member removed;
  private final List<Member> equations;

  Strata(Statement statement, Factoriser factoriser) {
    this.statement = statement;
    variableBits = variableBits(statement);
    removed =
        member(statement.minus().stream().flatMap(p -> p.factors().stream()).toList(), factoriser);
    equations = statement.equations().stream().map(f -> member(List.of(f), factoriser)).toList();
  }

  static boolean cover(Statement statement) {
    return statement.space() != Statement.Space.TORIC
        && statement.general().isEmpty()
        && statement.minus().size() <= 1
        && variableBits(statement) + statement.equations().size() <= MOST_BITS;
  }

  private static int variableBits(Statement statement) {
    return statement.space() == Statement.Space.TORUS ? 0 : statement.variables().size();
  }

  private Member member(List<RationalPolynomial> written, Factoriser factoriser) {
    List<Polynomial> factors = new ArrayList<>();
    int degree = 0;
    for (RationalPolynomial factor : written) {
      Polynomial f = factor.numerator();
      f = variableBits == 0 ? Complement.withoutMonomial(f) : f;
      degree += Math.max(0, f.degree());
      factors.addAll(f.degree() < 2 ? List.of(f) : factoriser.factors(f.primitive()));
    }
    return new Member(factors, degree);
  }

  List<Integer> keys() {
    return IntStream.range(0, 1 << (variableBits + equations.size()))
        .filter(key -> dimension(key) >= 0)
        .boxed()
        .toList();
  }

  private int dimension(int key) {
    return statement.n() - Integer.bitCount(key & ((1 << variableBits) - 1));
  }

  /** Returns the sign with which the critical points of a key enter the Euler characteristic. */
  int sign(int key) {
    return (dimension(key) + Integer.bitCount(key >> variableBits)) % 2 == 0 ? 1 : -1;
  }

  Complement complement(int key) {
    List<Polynomial> factors = new ArrayList<>(removed.factors());
    int degree = removed.degree();
    for (int j = 0; j < equations.size(); j++) {
      if ((key >> (variableBits + j) & 1) == 1) {
        factors.addAll(equations.get(j).factors());
        degree += equations.get(j).degree();
      }
    }
    return Complement.of(
        dimension(key), factors.stream().map(f -> restricted(f, key)).toList(), degree);
  }

  /** In a projective space, the last variable that is not 0 becomes 1. */
  private Polynomial restricted(Polynomial f, int key) {
    int[] targets = new int[f.variables()];
    List<Integer> zero = new ArrayList<>();
    for (int v = 0; v < targets.length; v++) {
      if (v < variableBits && (key >> v & 1) == 1) {
        zero.add(v);
        targets[v] = -1;
      } else {
        targets[v] = v - zero.size() < dimension(key) ? v - zero.size() : -1;
      }
    }
    Polynomial.Builder kept = new Polynomial.Builder(f.variables());
    for (int k = 0; k < f.size(); k++) {
      Monomial monomial = f.monomial(k);
      if (zero.stream().allMatch(v -> monomial.exponent(v) == 0)) {
        kept.add(monomial, f.coefficient(k));
      }
    }
    return kept.build().rename(dimension(key), targets);
  }
}
