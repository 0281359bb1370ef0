package org.certichern.degrees.graphs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Points;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Workers;
import org.certichern.degrees.Draw;
import org.certichern.groebner.Ring;
import org.certichern.groebner.identities.Relations;
import org.certichern.space.Divisor;
import org.certichern.space.Space;
import org.jspecify.annotations.Nullable;

/**
 * Forms of an ideal that generate it near a general point of each component, and the syzygies that
 * show it: the fields {@code equations} and {@code syzygies} of a reduced subvariety.
 */
public final class LocalEquations {
  private static final int COEFFICIENTS = 16;

  private final Ideal ideal;
  private final Ring ring;
  private final Points witness;
  private final SplittableRandom random;
  private final Workers workers;
  private final List<Polynomial> forms = new ArrayList<>();
  private @Nullable List<Polynomial> syzygies;

  /** Takes simple points of the ideal, some on each of its components of a codimension. */
  public LocalEquations(
      Ideal ideal, int codimension, Points witness, SplittableRandom random, Workers workers) {
    this.ideal = ideal;
    this.ring = Ring.blowUp(ideal);
    this.witness = witness;
    this.random = random.split();
    this.workers = workers;
    List<List<long[]>> gradients = new ArrayList<>();
    while (forms.size() < codimension) {
      // A single generator keeps the sparsity. Where none serves all components, more and more do.
      int size = ideal.size();
      for (int attempt = 0; gradients.size() == forms.size(); attempt++) {
        workers.check();
        Polynomial form =
            attempt < size
                ? ring.timesY(Polynomial.one(ring.xs()), attempt)
                : combination(Math.min(size, attempt - size + 2));
        gradients.add(gradient(form));
        if (witness.hasIndependentColumns(transpose(gradients), gradients.size(), this.random)) {
          forms.add(form);
          break;
        }
        gradients.remove(forms.size());
      }
    }
  }

  public List<Polynomial> forms() {
    return List.copyOf(forms);
  }

  /** Returns a combination of the first few generators, with small coefficients. */
  private Polynomial combination(int count) {
    Space space = ideal.space();
    Divisor level = space.level(ideal.classes().subList(0, count));
    Draw draw = Draw.overQ(BigInteger.valueOf(COEFFICIENTS), random);
    Polynomial.Builder sum = new Polynomial.Builder(ring.variables());
    for (int j = 0; j < count; j++) {
      sum.add(ring.timesY(draw.form(space, level.minus(ideal.classes().get(j)), random), j));
    }
    return sum.build().primitive();
  }

  private List<long[]> gradient(Polynomial form) {
    Polynomial.Builder value = new Polynomial.Builder(ring.xs());
    Ring.range(0, ideal.size())
        .forEach(j -> value.addProduct(ring.coefficientOfY(form, j), ideal.get(j)));
    return witness.values(
        Ring.range(0, ring.xs()).stream().map(value.build()::derivative).toList());
  }

  private static List<List<long[]>> transpose(List<List<long[]>> rows) {
    return Ring.range(0, rows.get(0).size()).stream()
        .map(k -> rows.stream().map(row -> row.get(k)).toList())
        .toList();
  }

  /** Returns enough syzygies for general points; none for a complete intersection. */
  public List<Polynomial> syzygies() {
    if (syzygies == null) {
      Relations search = Relations.syzygies(ideal, random, workers);
      while (!generate(search.found(), witness)) {
        search.findMore(Long.MAX_VALUE);
      }
      syzygies = search.found();
    }
    return syzygies;
  }

  /** Tells whether the syzygies show that the forms generate the ideal near some points. */
  public boolean generateAt(Points points) {
    return generate(syzygies(), points);
  }

  private boolean generate(List<Polynomial> relations, Points points) {
    List<List<long[]>> rows =
        Stream.concat(forms.stream(), relations.stream())
            .map(
                form ->
                    points.values(
                        Ring.range(0, ideal.size()).stream()
                            .map(j -> ring.coefficientOfY(form, j))
                            .toList()))
            .toList();
    // A second test, with other random rows, makes a wrong refusal negligible.
    return IntStream.range(0, 2)
        .anyMatch(test -> points.hasIndependentColumns(rows, ideal.size(), random));
  }
}
