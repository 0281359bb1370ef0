package org.certichern.pieces.moves;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.certichern.algebra.Lifting;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Primes;
import org.certichern.algebra.Univariate;
import org.certichern.certificate.pieces.Identity;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.groebner.Derivation;
import org.certichern.groebner.F4;
import org.certichern.groebner.Ring;
import org.certichern.groebner.linear.Field;
import org.certichern.pieces.arithmetic.Arithmetic;
import org.certichern.pieces.arithmetic.FiniteAlgebra;
import org.certichern.pieces.arithmetic.Meter;
import org.certichern.pieces.arithmetic.Polynomials;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Citation;
import org.certichern.pieces.proof.Reason;

/**
 * Counts the points of a piece whose equations have finitely many zeros. It lifts a Gröbner basis
 * from primes, which Arnold's argument proves; then one of the radical, whose new members are shown
 * to be nilpotent; and ends with one squarefree polynomial in a separating form, modulo a prime.
 * Nothing is left open, and the checker knows the value to be that of a finite set.
 */
public final class FiniteSets {
  private static final int DRAWS = 4;
  private static final double HARD = 2e7;

  private final Arithmetic arithmetic;
  private final Meter meter;
  private final Function<Derivation, IdealStep.Derivation> writer;
  private final SplittableRandom random = new SplittableRandom(0);

  /** Takes the way to write a derivation in a certificate. */
  public FiniteSets(Arithmetic arithmetic, Function<Derivation, IdealStep.Derivation> writer) {
    this.writer = writer;
    this.arithmetic = arithmetic;
    meter = arithmetic.meter();
  }

  /** Returns the move, if there are equations enough. It goes first where projections look hard. */
  public static Optional<Move> move(
      Piece piece, Function<Derivation, IdealStep.Derivation> writer) {
    double wait = piece.variables() > 2 && Difficulty.of(piece) > HARD ? 0 : HARD;
    return Optional.of(
            new Move(true, wait, s -> new FiniteSets(s.arithmetic(), writer).argue(piece)))
        .filter(unused -> piece.parameters() == 0 && piece.equations().size() >= piece.variables());
  }

  /** Returns the argument for an affine piece, unless its equations have infinitely many zeros. */
  public Optional<Argument> argue(Piece piece) {
    int n = piece.variables();
    if (piece.equations().size() < n
        || !isFinite(run(piece.equations(), Primes.word(random), false).leadingMonomials(), n)) {
      return Optional.empty();
    }
    int[] targets = IntStream.rangeClosed(0, n).map(v -> v < n ? v : -1).toArray();
    return basis(piece.equations().stream().map(Polynomial::homogenised).toList())
        .flatMap(
            basis -> {
              List<Polynomial> affine =
                  basis.forms().stream().map(g -> g.rename(n, targets)).toList();
              Reason reason = Reason.basis(basis.forms(), basis.derivation());
              return count(piece.with(affine, piece.inequations()))
                  .map(same -> new Argument(piece, reason, List.of(same)));
            });
  }

  /** A Gröbner basis over Q, and a derivation that reaches its leading monomials. */
  public record Basis(List<Polynomial> forms, IdealStep.Derivation derivation) {}

  /** Lifts a basis of some forms from primes. It is almost surely right; the checker tests it. */
  public Optional<Basis> basis(List<Polynomial> forms) {
    long p = Primes.word(random);
    F4 first = run(forms, p, true);
    return lift(
            first.basis(Integer.MAX_VALUE), p, q -> run(forms, q, false).basis(Integer.MAX_VALUE))
        .map(basis -> new Basis(basis, writer.apply(first.derivation())));
  }

  private F4 run(List<Polynomial> polynomials, long p, boolean traced) {
    F4 f4 = new F4(Ring.standard(polynomials.get(0).variables()), Field.of(p), meter.serial());
    (traced ? f4 : f4.untraced(random.split())).add(polynomials);
    if (!f4.run(meter.left())) {
      throw new Meter.Exhausted();
    }
    return f4;
  }

  private static boolean isFinite(List<Monomial> leads, int n) {
    return IntStream.range(0, n)
        .allMatch(x -> leads.stream().anyMatch(m -> m.exponent(x) == m.degree()));
  }

  /** Lifts monic polynomials until one more prime confirms them. Gives up if the first was bad. */
  private Optional<List<Polynomial>> lift(
      List<Polynomial> first, long prime, LongFunction<List<Polynomial>> modulo) {
    Lifting lifting = new Lifting(first, prime);
    double terms = first.stream().mapToInt(Polynomial::size).sum();
    for (int primes = 1, misfits = 0; misfits < DRAWS; primes++) {
      meter.spend(terms * (2000 + 30.0 * primes));
      Optional<List<Polynomial>> guess = lifting.guess();
      long p = Primes.word(random);
      List<Polynomial> images = modulo.apply(p);
      if (guess.isPresent() && guess.get().stream().map(g -> monic(g, p)).toList().equals(images)) {
        return guess;
      }
      misfits += lifting.add(images, p) ? 0 : 1;
    }
    return Optional.empty();
  }

  private static Polynomial monic(Polynomial f, long p) {
    long inverse = Primes.inverse(Primes.residue(f.coefficient(0), p), p);
    return f.mapCoefficients(c -> BigInteger.valueOf(Primes.residue(c, p) * inverse % p));
  }

  /** Takes a piece whose equations are a Gröbner basis. */
  private Optional<Citation> count(Piece built) {
    List<Identity> identities = new ArrayList<>();
    List<Polynomial> basis = minimal(built.equations(), identities);
    if (basis.get(0).degree() == 0) {
      return Optional.of(Citation.empty(built, List.of()));
    }
    if (!isFinite(basis.stream().map(g -> g.monomial(0)).toList(), built.variables())) {
      return Optional.empty();
    }
    return points(built.with(basis, built.inequations()))
        .or(
            () ->
                radical(basis, identities).flatMap(r -> points(built.with(r, built.inequations()))))
        .map(argument -> Citation.to(built, identities, argument));
  }

  /** Drops the members of a Gröbner basis that it does not need. */
  private static List<Polynomial> minimal(List<Polynomial> basis, List<Identity> identities) {
    List<Polynomial> kept = new ArrayList<>();
    List<Polynomial> dropped = new ArrayList<>();
    for (Polynomial g : basis.stream().sorted().toList()) {
      (kept.stream().anyMatch(f -> f.monomial(0).divides(g.monomial(0))) ? dropped : kept).add(g);
    }
    dropped.forEach(g -> identities.add(Identity.zero(List.of(g), kept)));
    return kept;
  }

  private Optional<List<Polynomial>> radical(List<Polynomial> basis, List<Identity> identities) {
    LongFunction<List<Polynomial>> modulo = q -> new FiniteAlgebra(basis, q, meter).radical(random);
    long p = Primes.word(random);
    return lift(modulo.apply(p), p, modulo)
        .filter(more -> more.stream().allMatch(g -> isNilpotent(g, basis, identities)))
        .map(
            more -> {
              List<Polynomial> all = new ArrayList<>(more);
              all.addAll(basis);
              return minimal(all, identities);
            });
  }

  /** Squares until nothing is left. No multiplicity is above the product of the degrees. */
  private boolean isNilpotent(Polynomial g, List<Polynomial> basis, List<Identity> identities) {
    double bound =
        StrictMath.pow(basis.stream().mapToInt(Polynomial::degree).max().orElse(1), g.variables());
    Polynomial power = g;
    for (double exponent = 1; exponent < bound && !power.isZero(); exponent *= 2) {
      Arithmetic.Remainder square = arithmetic.remainder(arithmetic.times(power, power), basis);
      identities.add(
          Identities.leaves(square.scale(), List.of(power, power), square.rest(), basis));
      power = square.rest().primitive();
    }
    return power.isZero();
  }

  /** Takes a minimal Gröbner basis. Gives nothing unless its zeros are simple. */
  private Optional<Argument> points(Piece piece) {
    int n = piece.variables();
    long p = Primes.word(random);
    List<Long> form = random.longs(n, 0, p).boxed().toList();
    Polynomial.Builder t = new Polynomial.Builder(n + 1);
    t.add(Monomial.variable(n + 1, 0), BigInteger.ONE);
    for (int x = 0; x < n; x++) {
      t.add(Monomial.variable(n + 1, x + 1), BigInteger.valueOf(-form.get(x)));
    }
    List<Polynomial> system = new ArrayList<>(List.of(t.build()));
    piece.equations().forEach(g -> system.add(g.embed(n + 1, 1)));
    if (piece.equations().stream().anyMatch(g -> Primes.residue(g.coefficient(0), p) == 0)) {
      return points(piece);
    }
    return run(system, p, false)
        .quotient(Ring.range(1, n + 1))
        .points(Ring.range(0, n + 1), random)
        .flatMap(points -> outside(piece, new Reason.Finite(p, points, form)));
  }

  /** Cuts on each inequation that is zero at one of the points. */
  private Optional<Argument> outside(Piece piece, Reason.Finite finite) {
    Univariate line = new Univariate(finite.prime());
    long[] modulus = words(finite.points().modulus());
    List<long[]> values =
        finite.points().coordinates().stream().map(x -> Univariate.trim(words(x))).toList();
    for (int j = 0; j < piece.inequations().size(); j++) {
      Polynomial g = piece.inequations().get(j);
      meter.spend(10.0 * modulus.length * modulus.length * Polynomials.length(g));
      if (line.gcd(modulus, line.evaluate(List.of(g), values, modulus).get(0)).length > 1) {
        Piece whole = piece.withoutInequation(j);
        Reason cut = new Reason.Uncut(j);
        return argue(whole.andZero(g))
            .flatMap(
                zero ->
                    outside(whole, finite)
                        .map(
                            all ->
                                new Argument(
                                    piece, cut, List.of(Citation.to(all), Citation.to(zero)))));
      }
    }
    return Optional.of(new Argument(piece, finite, List.of()));
  }

  private static long[] words(List<Long> numbers) {
    return numbers.stream().mapToLong(Long::longValue).toArray();
  }
}
