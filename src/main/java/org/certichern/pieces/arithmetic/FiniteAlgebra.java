package org.certichern.pieces.arithmetic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Univariate;

/**
 * The quotient by a Gröbner basis with finitely many zeros, modulo a prime that divides no leading
 * coefficient. An element is its vector of coefficients on the standard monomials, the least first.
 */
public final class FiniteAlgebra {
  private final List<Polynomial> basis;
  private final long p;
  private final Meter meter;
  private final int n;
  private final List<Monomial> standard;
  private final Map<Monomial, long[]> forms = new HashMap<>();

  /** For each variable and standard monomial, the place of their product, or -1 if it has none. */
  private final int[][] places;

  /** The nilpotent elements found so far, monic, by the place of the leading term. */
  private final TreeMap<Integer, long[]> nilpotent = new TreeMap<>();

  public FiniteAlgebra(List<Polynomial> basis, long p, Meter meter) {
    this.basis = basis;
    this.p = p;
    this.meter = meter;
    n = basis.get(0).variables();
    TreeSet<Monomial> found = new TreeSet<>(List.of(Monomial.one(n)));
    for (Monomial m = found.first(); m != null; m = found.higher(m)) {
      meter.spend(n * (300.0 + 20 * basis.size()));
      for (int x = 0; x < n; x++) {
        Monomial next = times(m, x);
        if (basis.stream().noneMatch(g -> g.monomial(0).divides(next))) {
          found.add(next);
        }
      }
    }
    standard = List.copyOf(found);
    meter.spend(2.0 * standard.size() * standard.size());
    Map<Monomial, Integer> numbers = new HashMap<>();
    for (Monomial m : standard) {
      long[] unit = new long[standard.size()];
      unit[numbers.size()] = 1;
      forms.put(m, unit);
      numbers.put(m, numbers.size());
    }
    places = new int[n][];
    Arrays.setAll(
        places,
        x -> standard.stream().mapToInt(m -> numbers.getOrDefault(times(m, x), -1)).toArray());
  }

  /** Returns what makes the basis one of the radical: monic forms with new leading monomials. */
  public List<Polynomial> radical(SplittableRandom random) {
    boolean reduced = false;
    // An ideal that holds a squarefree polynomial in each variable is radical (Seidenberg).
    for (int x = n - 1; x >= 0 && !reduced; x--) {
      long[] squarefree = squarefreePolynomial(x, random);
      long[] value = new long[standard.size()];
      for (int k = squarefree.length - 1; k >= 0; k--) {
        value = times(value, x);
        value[0] = (value[0] + squarefree[k]) % p;
      }
      addIdeal(value);
      reduced = squarefree.length - 1 == standard.size() - nilpotent.size();
    }
    List<Polynomial> generators = new ArrayList<>();
    nilpotent.forEach(
        (place, element) -> {
          Monomial lead = standard.get(place);
          if (generators.stream().noneMatch(g -> g.monomial(0).divides(lead))) {
            generators.add(polynomial(reduce(element.clone(), place - 1)));
          }
        });
    return generators;
  }

  /** Wiedemann's method. With bad luck a root is missed, and the result is refuted over Q. */
  private long[] squarefreePolynomial(int x, SplittableRandom random) {
    int size = standard.size();
    long[] functional = random.longs(size, 0, p).toArray();
    long[] sequence = new long[2 * size];
    long[] power = form(standard.get(0));
    for (int k = 0; k < sequence.length; k++) {
      for (int j = 0; j < size; j++) {
        sequence[k] = (sequence[k] + functional[j] * power[j]) % p;
      }
      power = times(power, x);
    }
    Univariate line = new Univariate(p);
    long[] minimal = line.minimalPolynomial(sequence);
    return line.quotient(minimal, line.gcd(minimal, line.derivative(minimal)));
  }

  private void addIdeal(long[] generator) {
    Deque<long[]> waiting = new ArrayDeque<>(List.of(generator));
    while (!waiting.isEmpty()) {
      long[] element = reduce(waiting.pop(), standard.size() - 1);
      int place = Univariate.trim(element).length - 1;
      if (place >= 0) {
        long inverse = Primes.inverse(element[place], p);
        Arrays.setAll(element, k -> element[k] * inverse % p);
        nilpotent.put(place, element);
        for (int x = 0; x < n; x++) {
          waiting.push(times(element, x));
        }
      }
    }
  }

  /** Clears the leading places of the nilpotent elements, from a place downwards. */
  private long[] reduce(long[] element, int from) {
    nilpotent
        .headMap(from, true)
        .descendingMap()
        .forEach((place, row) -> subtract(element, row, element[place] % p));
    return normal(element);
  }

  private long[] times(long[] element, int x) {
    meter.spend(20.0 * element.length);
    long[] product = new long[element.length];
    for (int k = 0; k < element.length; k++) {
      if (places[x][k] >= 0) {
        product[places[x][k]] = element[k];
      }
    }
    for (int k = 0; k < element.length; k++) {
      if (places[x][k] < 0 && element[k] != 0) {
        subtract(product, form(times(standard.get(k), x)), p - element[k]);
      }
    }
    return normal(product);
  }

  private Monomial times(Monomial monomial, int x) {
    return monomial.with(x, monomial.exponent(x) + 1);
  }

  private long[] form(Monomial monomial) {
    long[] form = forms.get(monomial);
    if (form == null) {
      Polynomial g =
          basis.stream().filter(f -> f.monomial(0).divides(monomial)).findFirst().orElseThrow();
      Monomial shift = monomial.over(g.monomial(0));
      if (shift.degree() > 0) {
        int x = 0;
        while (shift.exponent(x) == 0) {
          x++;
        }
        form = times(form(monomial.with(x, monomial.exponent(x) - 1)), x);
      } else {
        form = new long[standard.size()];
        long inverse = Primes.inverse(Primes.residue(g.coefficient(0), p), p);
        for (int k = g.size() - 1; k > 0; k--) {
          subtract(form, form(g.monomial(k)), Primes.residue(g.coefficient(k), p) * inverse % p);
        }
      }
      forms.put(monomial, normal(form));
    }
    return form;
  }

  private void subtract(long[] target, long[] source, long factor) {
    meter.spend(100 + source.length);
    Primes.subtractMultiple(target, source, factor, p * p);
  }

  private long[] normal(long[] element) {
    Arrays.setAll(element, k -> element[k] % p);
    return element;
  }

  private Polynomial polynomial(long[] element) {
    Polynomial.Builder f = new Polynomial.Builder(n);
    for (int k = 0; k < element.length; k++) {
      f.add(standard.get(k), BigInteger.valueOf(element[k]));
    }
    return f.build();
  }
}
