package org.certichern.prove;

import static org.certichern.algebra.Polynomials.integers;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.certichern.Certichern;
import org.certichern.Invariant;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Polynomials;
import org.certichern.algebra.Rounds;

/** Theorems that tie the invariants of a subvariety to each other, and to the other routes. */
@AddLifecycleHook(Rounds.class)
class InvariantPropertiesTest {
  private static Result proved(BiFunction<Problem, Options, Result> goal, Problem problem) {
    return Runs.requireProof(Runs.run(goal, problem, Runs.OPTIONS));
  }

  private static List<BigInteger> polar(Ideal ideal) {
    return proved(Certichern::mather, Runs.problem(ideal)).polar();
  }

  /** Applies a random triangular change of coordinates. */
  private static Ideal moved(Ideal ideal, Random random) {
    int count = ideal.variables();
    List<Polynomial> images = new ArrayList<>();
    for (int v = 0; v < count; v++) {
      Polynomial other =
          v == 0 ? Polynomial.zero(count) : Polynomial.variable(count, random.nextInt(v));
      images.add(Polynomial.variable(count, v).plus(other.times(Polynomials.small(random))));
    }
    return Ideal.of(ideal.n(), ideal.generators().stream().map(f -> f.compose(images)).toList());
  }

  @Property(tries = 6)
  void theMatherClassOfASmoothVarietyIsItsChernClass(@ForAll Random random) {
    List<Ideal> smooth =
        List.of(
            Polynomials.ideal(3, "x0^3 + x1^3 + x2^3 + x3^3"),
            Polynomials.ideal(3, "x0*x2 - x1^2, x0*x3 - x1*x2, x1*x3 - x2^2"),
            Polynomials.ideal(3, "x0*x2, x0*x3, x1*x2, x1*x3"),
            Polynomials.ideal(4, "x0*x3 - x1*x2, x0*x4 - x1*x3, x2*x4 - x3^2"),
            Polynomials.ideal(
                4, "x0^2 + x1^2 + x2^2 + x3^2 + x4^2, x1^2 + 2*x2^2 + 3*x3^2 + 4*x4^2"));
    Ideal ideal = moved(smooth.get(random.nextInt(smooth.size())), random);
    assertEquals(Runs.csm(ideal), proved(Certichern::mather, Runs.problem(ideal)).mather());
  }

  /**
   * Lists the degrees of the conormal variety in P^n x P^n, for the powers 0..n-1 of the second.
   */
  private static List<BigInteger> conormalDegrees(Ideal ideal) {
    List<BigInteger> degrees = new ArrayList<>(polar(ideal));
    degrees.addAll(0, Collections.nCopies(ideal.n() - degrees.size(), BigInteger.ZERO));
    return degrees;
  }

  @Property(tries = 4)
  void polarDegreesReverseUnderDuality(@ForAll Random random) {
    List<List<Ideal>> pairs =
        List.of(
            List.of(
                Polynomials.ideal(3, "x0*x2 - x1^2, x0*x3 - x1*x2, x1*x3 - x2^2"),
                Polynomials.ideal(
                    3, "x1^2*x2^2 - 4*x0*x2^3 - 4*x1^3*x3 - 27*x0^2*x3^2 + 18*x0*x1*x2*x3")),
            List.of(
                Polynomials.ideal(3, "x0*x1*x2 + x0*x1*x3 + x0*x2*x3 + x1*x2*x3"),
                Polynomials.ideal(3, "x0^2*x1^2 + x0^2*x2^2 + x1^2*x2^2 - x0*x1*x2*x3")),
            List.of(
                Polynomials.ideal(3, "x0*x1 - x2^2"), Polynomials.ideal(3, "x3, 4*x0*x1 - x2^2")));
    List<Ideal> pair = pairs.get(random.nextInt(pairs.size()));
    List<BigInteger> reversed = conormalDegrees(moved(pair.get(0), random));
    Collections.reverse(reversed);
    assertEquals(reversed, conormalDegrees(pair.get(1)));
  }

  /**
   * Plücker's formula, in Teissier's form: each singular point lowers the class d(d - 1) by its
   * Milnor number and its multiplicity, less one. Here the only one is x^a + y^d.
   */
  @Property(tries = 6)
  void theClassOfAPlaneCurveIsPlueckers(@ForAll Random random) {
    int d = random.nextInt(3, 6);
    int a = random.nextInt(2, d);
    Ideal curve = Polynomials.ideal(2, "x0^%d*x2^%d + x1^%d + x0^%d".formatted(a, d - a, d, d));
    assertEquals(
        integers(d, d * (d - 1L) - (a - 1L) * (d - 1) - (a - 1)), polar(moved(curve, random)));
  }

  /** Huh's theorem, for the graph of a function on a torus, which is smooth. */
  @Property(tries = 8)
  void theLikelihoodDegreeOfASmoothVarietyIsItsSignedEulerCharacteristic(@ForAll Random random) {
    int k = random.nextInt(1, 3);
    Polynomial graph =
        Polynomials.polynomial(k, 4 - k, 4, random)
            .embed(k + 1, 0)
            .minus(Polynomial.variable(k + 1, k));
    Problem problem = Runs.problem("torus", k + 1, List.of(graph), List.of());
    BigInteger chi = proved(Certichern::chi, problem).euler();
    assertEquals(k % 2 == 0 ? chi : chi.negate(), proved(Certichern::mlDegree, problem).mlDegree());
  }

  /** A scheme in P^1 x P^1 has the same Segre class as its image has in the quadric. */
  @Property(tries = 8)
  void aProductAgreesWithItsSegreEmbedding(@ForAll Random random) {
    List<Polynomial> forms = new ArrayList<>();
    Polynomial common = Polynomials.form(4, random.nextInt(2), 2, random);
    for (int j = 0; j < 3; j++) {
      forms.add(common.times(Polynomials.form(4, random.nextInt(1, 3), 1 + j % 2, random)));
    }
    List<Polynomial> pulled =
        forms.stream()
            .map(f -> f.compose(Polynomials.parse(4, "x0*x2, x0*x3, x1*x2, x1*x3")))
            .toList();
    String text =
        "variables: x0, x1, x2, x3\nin: x0*x3 - x1*x2\nideal: "
            + forms.toString().replaceAll("[\\[\\]]", "");
    String product =
        "variables: (x0, x1), (x2, x3)\n" + pulled.toString().replaceAll("[\\[\\]]", "");
    Map<String, BigInteger> terms =
        proved(Certichern::segre, Problem.parse(product)).value(Invariant.SEGRE).terms();
    Function<String, BigInteger> of = monomial -> terms.getOrDefault(monomial, BigInteger.ZERO);
    assertEquals(
        List.of(
            BigInteger.ZERO,
            of.apply("1").shiftLeft(1),
            of.apply("h1").add(of.apply("h2")),
            of.apply("h1*h2")),
        proved(Certichern::segre, Problem.parse(text)).segre());
  }
}
