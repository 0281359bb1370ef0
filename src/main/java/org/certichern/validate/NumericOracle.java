package org.certichern.validate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.certichern.DegreeOracle;
import org.certichern.NoAnswerException;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.peers.PeerException;
import org.certichern.peers.Phcpack;

/** The method {@code numeric}: PHCpack as an oracle. */
final class NumericOracle implements DegreeOracle {
  static final String NAME = "numeric";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<BigInteger> degrees(
      int n, List<Map<List<Integer>, BigInteger>> forms, long seed, BooleanSupplier stop) {
    List<Polynomial> generators = new ArrayList<>();
    for (Map<List<Integer>, BigInteger> form : forms) {
      Polynomial.Builder f = new Polynomial.Builder(n + 1);
      form.forEach((e, c) -> f.add(Monomial.of(e.stream().mapToInt(k -> k).toArray()), c));
      generators.add(f.build());
    }
    try {
      return Phcpack.degrees(Ideal.of(n, generators), seed, Deadline.never().orWhen(stop));
    } catch (PeerException e) {
      throw new NoAnswerException(String.valueOf(e.getMessage()));
    }
  }
}
