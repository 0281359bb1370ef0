package org.certichern.check.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.check.Samples;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares rounds, coefficient by coefficient, with the three steps of docs/proofs/. */
class RoundTest {
  /** The greatest monomial comes first. */
  private static int order(List<Integer> a, List<Integer> b) {
    int k = a.size() - 1;
    while (k > 0 && a.get(k).equals(b.get(k))) {
      k--;
    }
    return a.get(k).compareTo(b.get(k));
  }

  /** A polynomial modulo p, computed with one term at a time. */
  private record Plain(int p, TreeMap<List<Integer>, Long> terms) {
    Plain(int p) {
      this(p, new TreeMap<>(RoundTest::order));
    }

    /** Adds c times a monomial times g. */
    Plain add(long c, int[] monomial, Plain g) {
      g.terms.forEach(
          (m, b) -> {
            List<Integer> product =
                IntStream.range(0, m.size()).mapToObj(k -> m.get(k) + monomial[k]).toList();
            terms.compute(
                product,
                (unused, a) -> {
                  long sum = ((a == null ? 0 : a) + c * b) % p;
                  return sum == 0 ? null : sum;
                });
          });
      return this;
    }

    void reduce(List<Plain> divisors) {
      for (List<Integer> m = terms.isEmpty() ? null : terms.firstKey();
          m != null;
          m = terms.higherKey(m)) {
        List<Integer> term = m;
        for (Plain g : divisors) {
          int[] quotient = new int[m.size()];
          List<Integer> leading = g.terms.firstKey();
          Arrays.setAll(quotient, k -> term.get(k) - leading.get(k));
          if (IntStream.of(quotient).allMatch(e -> e >= 0)) {
            add(p - terms.get(m), quotient, g);
            break;
          }
        }
      }
    }
  }

  private static Plain plain(int p, int variables, Round.Poly f) {
    Plain plain = new Plain(p);
    for (int t = 0; t < f.monomials.length; t++) {
      plain.terms.put(
          IntStream.of(f.monomials[t].exponents(variables)).boxed().toList(),
          (long) f.coefficients[t]);
    }
    return plain;
  }

  private static List<Plain> byTheBook(List<Plain> rows, List<Plain> earlier, int variables) {
    List<Plain> echelon = new ArrayList<>();
    for (Plain row : rows) {
      row.reduce(earlier);
      row.reduce(echelon);
      if (!row.terms.isEmpty()) {
        long inverse =
            BigInteger.valueOf(row.terms.firstEntry().getValue())
                .modInverse(BigInteger.valueOf(row.p))
                .longValue();
        Plain monic = new Plain(row.p).add(inverse, new int[variables], row);
        echelon.forEach(g -> g.reduce(List.of(monic)));
        echelon.add(monic);
      }
    }
    echelon.sort(Comparator.comparing(g -> g.terms.firstKey(), RoundTest::order));
    return echelon;
  }

  /** Blocks of 12 rows take the dense path, and 66 variables are more than a mask has bits. */
  @ParameterizedTest
  @CsvSource({
    "2, 5, 2, 3, 3, 4",
    "2147483647, 5, 2, 5, 2, 2",
    "101, 7, 4, 12, 12, 1",
    "7, 66, 1, 2, 128, 1"
  })
  void agreesWithTheSpecification(
      int p, int variables, int fewestRows, int terms, int height, int repeats) {
    Random random = new Random(1);
    for (int repeat = 0; repeat < repeats; repeat++) {
      Field field = Samples.field(p);
      List<Round.Poly> made = new ArrayList<>();
      List<Plain> expected = new ArrayList<>();
      for (int degree : new int[] {2, 3, 3}) {
        Round round = new Round(field, variables, made);
        List<Plain> rows = new ArrayList<>();
        for (int r = 0; r < fewestRows * (degree - 1) * (degree - 1); r++) {
          Monomial[] monomials =
              Stream.generate(
                      () ->
                          Monomial.of(
                              Samples.exponents(random, variables, degree - 1), field.budget))
                  .limit(terms)
                  .distinct()
                  .toArray(Monomial[]::new);
          Round.Poly f = new Round.Poly(monomials, random.ints(monomials.length, 1, p).toArray());
          int[] multiplier = Samples.exponents(random, variables, 1);
          round.add(Monomial.of(multiplier, field.budget), f);
          rows.add(new Plain(p).add(1, multiplier, plain(p, variables, f)));
        }
        made.addAll(round.run(height));
        expected.addAll(byTheBook(rows, expected, variables));
        assertEquals(expected, made.stream().map(g -> plain(p, variables, g)).toList());
      }
    }
  }

  /** Monomials of 17 words each are kept alive by the polynomial that the round makes. */
  @Test
  void countsTheMonomialsThatItsResultsKeep() {
    Ring ring = Ring.projective(50, Samples.budget());
    Polynomial f = Samples.polynomial(new Random(1), ring, 300, 30);
    Monomial[] monomials = f.terms.keySet().toArray(Monomial[]::new);
    Round round = new Round(Samples.field(101), 51, List.of());
    round.add(
        ring.monomial(new int[51]),
        new Round.Poly(monomials, IntStream.generate(() -> 1).limit(monomials.length).toArray()));
    round.run(1);
    long least = 8L * 17 * monomials.length;
    assertTrue(
        least <= round.columnBytes() && round.columnBytes() <= 2 * least,
        round.columnBytes() + " bytes");
  }
}
