package org.certichern.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Finitely many points modulo a prime below 2^31: one for each root t of a squarefree polynomial,
 * with polynomials in t for coordinates. Values are residues, as in {@link Univariate}.
 */
public final class Points {
  private final Univariate line;
  private final long[] modulus;

  /** For each variable, the values of its powers 1, 2, ... as far as they were needed. */
  private final List<List<long[]>> powers = new ArrayList<>();

  public Points(long p, long[] modulus, List<long[]> coordinates) {
    this.line = new Univariate(p);
    this.modulus = modulus;
    coordinates.forEach(x -> powers.add(new ArrayList<>(List.of(line.remainder(x, modulus)))));
  }

  public long prime() {
    return line.p();
  }

  public int size() {
    return modulus.length - 1;
  }

  /** Returns the coefficients of the monic modulus, the constant term first. */
  public List<Long> modulus() {
    return Arrays.stream(modulus).boxed().toList();
  }

  public List<long[]> coordinates() {
    return powers.stream().map(known -> known.get(0)).toList();
  }

  /** Returns the points with other coordinates. */
  public Points with(List<long[]> coordinates) {
    return new Points(prime(), modulus, coordinates);
  }

  public long[] random(SplittableRandom random) {
    return Univariate.trim(random.longs(size(), 0, prime()).toArray());
  }

  public List<long[]> values(List<Polynomial> polynomials) {
    return line.evaluate(polynomials, coordinates(), modulus);
  }

  public long[] value(Monomial monomial) {
    long[] product = null;
    for (int v = 0; v < monomial.variables(); v++) {
      List<long[]> known = powers.get(v);
      while (known.size() < monomial.exponent(v)) {
        known.add(times(known.get(0), known.get(known.size() - 1)));
      }
      if (monomial.exponent(v) > 0) {
        long[] power = known.get(monomial.exponent(v) - 1);
        product = product == null ? power : times(product, power);
      }
    }
    return product == null ? new long[] {1} : product;
  }

  /** Tells whether a value is 0 at none of the points. */
  public boolean isUnit(long[] value) {
    return line.gcd(modulus, value).length == 1;
  }

  /**
   * Tells whether a matrix has independent columns at every point. It takes as many random
   * combinations of the rows, so once in about p times it wrongly says no.
   */
  public boolean hasIndependentColumns(
      List<List<long[]>> rows, int width, SplittableRandom random) {
    long[][][] square = new long[width][width][0];
    for (long[][] mixed : square) {
      for (List<long[]> row : rows) {
        long[] scalar = {random.nextLong(1, prime())};
        Arrays.setAll(mixed, k -> line.minus(mixed[k], line.times(scalar, row.get(k))));
      }
    }
    for (int k = 0; k < width; k++) {
      if (!isUnit(square[k][k])) {
        return false;
      }
      long[] inverse = line.inverse(square[k][k], modulus);
      for (int r = k + 1; r < width; r++) {
        long[] factor = times(square[r][k], inverse);
        for (int column = k + 1; column < width; column++) {
          square[r][column] = line.minus(square[r][column], times(factor, square[k][column]));
        }
      }
    }
    return true;
  }

  private long[] times(long[] f, long[] g) {
    return line.remainder(line.times(f, g), modulus);
  }
}
