package org.certichern.prove;

import static org.certichern.prove.Runs.OPTIONS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.certichern.Certichern;
import org.certichern.Invariant;
import org.certichern.Method;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Minors;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Polynomials;
import org.certichern.algebra.Rounds;
import org.certichern.space.ChowClass;
import org.certichern.space.Divisor;
import org.certichern.space.Space;
import org.junit.jupiter.api.Test;

/** The routes in products and other toric spaces, and with general forms. */
@AddLifecycleHook(Rounds.class)
class SpacesTest {
  private static final List<Space> SPACES =
      List.of(
          Space.product(List.of(1, 1)),
          Space.product(List.of(1, 2)),
          Space.of(
              List.of(Divisor.of(1, 0), Divisor.of(1, 0), Divisor.of(0, 1), Divisor.of(-2, 1)),
              Divisor.of(1, 1)));

  private static String json(List<?> items) {
    return items.stream().map(f -> "\"" + f + "\"").collect(Collectors.joining(", ", "[", "]"));
  }

  private static String keys(Space space) {
    return "\"space\": \"toric\", \"grading\": %s, \"ample\": %s"
        .formatted(
            space.degrees().stream().map(Divisor::entries).toList(), space.theta().entries());
  }

  private static Problem problem(
      String keys,
      int variables,
      List<Polynomial> ideal,
      List<Polynomial> minus,
      List<Divisor> general) {
    return Problem.parse(
        "{%s, \"variables\": %s, \"ideal\": %s, \"minus\": %s, \"general\": %s}"
            .formatted(
                keys,
                json(Polynomial.names("x", variables)),
                json(ideal),
                json(minus),
                general.stream().map(Divisor::entries).toList()));
  }

  private static Problem problem(Space space, List<Polynomial> ideal, List<Polynomial> minus) {
    return problem(keys(space), space.variables(), ideal, minus, List.of());
  }

  private static Map<String, BigInteger> csm(Problem problem) {
    return Runs.proved(problem, OPTIONS).value(Invariant.CSM).terms();
  }

  private static Divisor smallClass(Random random) {
    int a = random.nextInt(3);
    return Divisor.of(a, a == 1 ? random.nextInt(3) : random.nextInt(a == 0 ? 1 : 0, 2));
  }

  /** Returns one or two forms of few terms, which are often singular or reducible. */
  private static List<Polynomial> sparse(Space space, Random random) {
    List<Polynomial> forms = new ArrayList<>();
    for (int left = random.nextInt(1, 3); left > 0; left--) {
      List<Monomial> monomials = Monomial.ofClass(space, smallClass(random));
      forms.add(Polynomials.combination(monomials, random.nextInt(1, 4), random));
    }
    return forms;
  }

  private static Polynomial dense(List<Monomial> monomials, Random random) {
    Polynomial.Builder f = new Polynomial.Builder(monomials.get(0).variables());
    monomials.forEach(m -> f.add(m, BigInteger.valueOf(random.nextInt(1, 1_000_000))));
    return f.build();
  }

  /** The embedding pulls h back to h1 + h2, and c_SM commutes with it. */
  @Property(tries = 12)
  void aProductAgreesWithItsSegreEmbedding(@ForAll Random random) {
    int b = random.nextInt(4) == 0 ? 2 : 1;
    Space space = Space.product(List.of(1, b));
    List<Polynomial> forms = sparse(space, random);
    int n = 2 * b + 1;
    List<BigInteger> expected = Runs.csm(embedded(forms, b));
    ChowClass section = ChowClass.of(space, exponents(csm(problem(space, forms, List.of()))));
    for (int k = 0; k <= n; k++) {
      assertEquals(expected.get(n - k), section.integral(), forms::toString);
      section = section.times(Divisor.of(1, 1));
    }
  }

  private static Map<List<Integer>, BigInteger> exponents(Map<String, BigInteger> terms) {
    return terms.entrySet().stream()
        .collect(
            Collectors.toMap(
                term -> {
                  Monomial m =
                      Polynomials.parse(3, term.getKey().replace('h', 'x')).get(0).monomial(0);
                  return List.of(m.exponent(1), m.exponent(2));
                },
                Map.Entry::getValue));
  }

  /** Returns the image of some forms' zeros in P^1 x P^b, where x_i y_j is variable i (b+1) + j. */
  private static Ideal embedded(List<Polynomial> forms, int b) {
    int count = 2 * b + 2;
    List<List<Polynomial>> matrix =
        IntStream.range(0, 2)
            .mapToObj(
                i ->
                    IntStream.rangeClosed(0, b)
                        .mapToObj(j -> Polynomial.variable(count, i * (b + 1) + j))
                        .toList())
            .toList();
    List<Polynomial> all = new ArrayList<>(new Minors(matrix, count, Polynomials.SERIAL).maximal());
    for (Polynomial f : forms) {
      for (int i = 0; i < 2; i++) {
        for (int j = 0; j <= b; j++) {
          Polynomial.Builder image = new Polynomial.Builder(count);
          for (int k = 0; k < f.size(); k++) {
            image.add(paired(f.monomial(k), i, j, b), f.coefficient(k));
          }
          all.add(image.build());
        }
      }
    }
    return Ideal.of(count - 1, all);
  }

  /** Pairs each x of a monomial with a y, and those that are left with x_i or y_j. */
  private static Monomial paired(Monomial monomial, int i, int j, int b) {
    List<Integer> xs = new ArrayList<>();
    List<Integer> ys = new ArrayList<>();
    for (int v = 0; v < monomial.variables(); v++) {
      (v < 2 ? xs : ys).addAll(Collections.nCopies(monomial.exponent(v), v < 2 ? v : v - 2));
    }
    int[] exponents = new int[2 * b + 2];
    for (int k = 0; k < Math.max(xs.size(), ys.size()); k++) {
      exponents[(k < xs.size() ? xs.get(k) : i) * (b + 1) + (k < ys.size() ? ys.get(k) : j)]++;
    }
    return Monomial.of(exponents);
  }

  @Property(tries = 15)
  void theRoutesProveOneClassAndItAddsUp(@ForAll Random random) {
    Space space = SPACES.get(random.nextInt(SPACES.size()));
    List<Polynomial> forms = sparse(space, random);
    Problem whole = problem(space, forms, List.of());
    Result hybrid = Runs.proved(whole, OPTIONS.withMethod(Method.HYBRID));
    assertEquals(csm(whole), hybrid.value(Invariant.CSM).terms(), whole::toString);
    List<Polynomial> minus = sparse(space, random).subList(0, 1);
    List<Polynomial> both = Ideal.of(space, forms).plus(minus).generators();
    assertEquals(
        hybrid.euler(),
        Runs.proved(problem(space, forms, minus), OPTIONS)
            .euler()
            .add(chi(problem(space, both, List.of()))),
        () -> whole + " without " + minus);
  }

  @Property(tries = 12)
  void aGeneralFormOfAToricSpaceIsLikeARandomOne(@ForAll Random random) {
    Space space = SPACES.get(random.nextInt(SPACES.size()));
    List<Polynomial> forms = sparse(space, random).subList(0, 1);
    Divisor a = smallClass(random);
    Problem general = problem(keys(space), space.variables(), forms, List.of(), List.of(a));
    List<Polynomial> drawn = List.of(forms.get(0), dense(Monomial.ofClass(space, a), random));
    assertEquals(
        Runs.proved(problem(space, drawn, List.of()), OPTIONS.withAll(true))
            .values()
            .get(Invariant.SEGRE),
        Runs.segre(general).values().get(Invariant.SEGRE),
        general::toString);
    assertEquals(csm(problem(space, drawn, List.of())), csm(general), general::toString);
  }

  @Property(tries = 15)
  void aGeneralFormElsewhereIsLikeARandomOne(@ForAll Random random) {
    String space = List.of("projective", "affine", "torus").get(random.nextInt(3));
    boolean projective = space.equals("projective");
    int variables = projective ? 4 : 3;
    int degree = random.nextInt(1, 3);
    List<Monomial> monomials =
        IntStream.rangeClosed(projective ? degree : 0, degree)
            .boxed()
            .flatMap(d -> Monomial.ofDegree(variables, d).stream())
            .toList();
    Polynomial f =
        projective ? Polynomials.form(4, 3, 3, random) : Polynomials.polynomial(3, 2, 3, random);
    String keys = "\"space\": \"" + space + "\"";
    Problem general = problem(keys, variables, List.of(f), List.of(), List.of(Divisor.of(degree)));
    Problem drawn =
        problem(keys, variables, List.of(f, dense(monomials, random)), List.of(), List.of());
    assertEquals(
        Runs.proved(drawn, OPTIONS.withAll(projective)).values(),
        Runs.proved(general, OPTIONS.withAll(projective)).values(),
        general::toString);
  }

  /** A point of the first factor, times three of the second, times 38 lines. */
  @Test
  void aLargeProductCostsNoStepForEachVertex() {
    int factors = 40;
    Space space = Space.product(Collections.nCopies(factors, 1));
    List<Divisor> general = List.of(Divisor.unit(factors, 0), Divisor.unit(factors, 1).times(3));
    assertEquals(
        BigInteger.valueOf(3).shiftLeft(factors - 2),
        chi(problem(keys(space), space.variables(), List.of(), List.of(), general)));
  }

  private static BigInteger chi(Problem problem) {
    Result result = Runs.run(Certichern::chi, problem, OPTIONS);
    assertEquals(Status.PROVED, result.status());
    return result.euler();
  }
}
