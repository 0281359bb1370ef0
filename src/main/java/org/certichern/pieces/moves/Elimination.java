package org.certichern.pieces.moves;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.pieces.Identity;
import org.certichern.certificate.pieces.Piece;
import org.certichern.pieces.arithmetic.Polynomials;
import org.certichern.pieces.arithmetic.Subresultants;
import org.certichern.pieces.proof.Argument;
import org.certichern.pieces.proof.Citation;
import org.certichern.pieces.proof.Reason;

/**
 * Projects a piece along one variable x, as Thomas decomposition does. The parts on which something
 * more vanishes are left open, and may choose another variable.
 */
record Elimination(Simplifier simplifier) {
  /** Solves an equation if that is sure to leave a simpler piece. */
  Optional<Argument> harmless(Piece piece) {
    List<Polynomial> members = piece.members();
    List<int[]> degrees = members.stream().map(Polynomials::degrees).toList();
    double least = Double.POSITIVE_INFINITY;
    int equation = -1;
    int variable = -1;
    for (int j = 0; j < piece.equations().size(); j++) {
      Polynomial f = members.get(j);
      for (int x = piece.parameters(); x < piece.variables(); x++) {
        double others = 0;
        for (int k = 0; k < members.size() && degrees.get(j)[x] == 1; k++) {
          int size = members.get(k).size();
          others += k == j ? 0 : (double) degrees.get(k)[x] * (size - 1);
        }
        double growth = f.size() <= 2 ? others * 1e-9 * f.degree() : others;
        boolean safe =
            others == 0 || f.size() <= 2 || (f.degree() == 1 && piece.equations().size() == 1);
        if (degrees.get(j)[x] == 1
            && safe
            && growth < least
            && unit(piece, Polynomials.leading(f, x)).isPresent()) {
          least = growth;
          equation = j;
          variable = x;
        }
      }
    }
    return equation < 0
        ? Optional.empty()
        : Optional.of(by(piece, members.get(equation), variable));
  }

  /** Returns the equations that hold x, the best one to divide by first. */
  List<Polynomial> holders(Piece piece, int x) {
    return piece.equations().stream()
        .filter(f -> f.uses(x))
        .sorted(
            Comparator.comparingInt((Polynomial f) -> f.degreeIn(x))
                .thenComparing(f -> unit(piece, Polynomials.leading(f, x)).isEmpty())
                .thenComparingInt(Polynomial::size))
        .toList();
  }

  /** Projects along a variable that occurs. */
  Argument along(Piece piece, int x) {
    List<Polynomial> holders = holders(piece, x);
    if (holders.size() > 1 && holders.get(0).degreeIn(x) > 1) {
      // The leading coefficient of the lower one needs no cut.
      for (Polynomial f : holders) {
        Optional<List<Identity>> unit = unit(piece, Polynomials.leading(f, x));
        if (unit.isPresent() && f.degreeIn(x) > holders.get(0).degreeIn(x)) {
          return commonRoots(piece, f, holders.get(0), x, unit.get());
        }
      }
    }
    return holders.isEmpty() ? uncut(piece, x) : by(piece, holders.get(0), x);
  }

  private Argument by(Piece piece, Polynomial f, int x) {
    boolean alone = piece.equations().stream().filter(g -> g.uses(x)).count() == 1;
    if (alone && f.degreeIn(x) > 1 && piece.inequations().stream().anyMatch(g -> g.uses(x))) {
      return uncut(piece, x);
    }
    Polynomial leading = Polynomials.leading(f, x);
    Optional<List<Identity>> unit = unit(piece, leading);
    if (unit.isEmpty()) {
      Piece zero = piece.andZero(leading);
      Polynomial tail = Polynomials.tail(f, x);
      Identity identity = Identities.leaves(BigInteger.ONE, List.of(f), tail, List.of(leading));
      return new Argument(
          piece,
          Reason.cut(leading),
          List.of(
              simplifier.link(zero, simplifier.rewriting(zero).replace(f, tail, identity)),
              Citation.to(by(piece.andNonzero(leading), f, x))));
    }
    if (f.degreeIn(x) == 1) {
      return solve(piece, f, x, unit.get());
    }
    return alone ? cover(piece, f, x) : divide(piece, f, x, unit.get());
  }

  private Optional<List<Identity>> unit(Piece piece, Polynomial g) {
    return new Units(piece.equations(), piece.inequations(), piece.parameters(), simplifier).of(g);
  }

  /** Removes the inequations that hold x, the simplest first: it meets all the others. */
  private Argument uncut(Piece piece, int x) {
    Polynomial g =
        piece.inequations().stream()
            .filter(h -> h.uses(x))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    Piece whole = piece.withoutInequation(piece.inequations().indexOf(g));
    boolean more =
        whole.inequations().stream().anyMatch(h -> h.uses(x))
            || whole.equations().stream().anyMatch(f -> f.uses(x));
    return new Argument(
        piece,
        new Reason.Uncut(piece.inequations().indexOf(g)),
        List.of(
            more ? Citation.to(along(whole, x)) : simplifier.link(whole),
            simplifier.link(whole.andZero(g))));
  }

  private Argument solve(Piece piece, Polynomial f, int x, List<Identity> unit) {
    Polynomial leading = Polynomials.leading(f, x);
    Piece base =
        without(piece, f)
            .map(
                piece.variables(),
                g -> g.uses(x) ? simplifier.arithmetic().pseudoRemainder(g, f, x) : g)
            .andNonzero(leading);
    return new Argument(
        piece,
        Reason.solve(x, piece.equations().indexOf(f)),
        List.of(
            Citation.empty(piece.andZero(leading), unit),
            simplifier.link(simplifier.drop(base, x))));
  }

  private Argument cover(Piece piece, Polynomial f, int x) {
    Piece base = without(piece, f);
    Subresultants chain = new Subresultants(f, f.derivative(x), x, simplifier.arithmetic());
    Piece dropped = simplifier.drop(base, x);
    Piece leading = simplifier.drop(base.andZero(Polynomials.leading(f, x)), x);
    Polynomial l = leading.equations().get(base.equations().size());
    List<Citation> links = new ArrayList<>();
    links.add(Citation.empty(leading, unit(dropped, l).orElseThrow()));
    links.add(simplifier.link(dropped));
    Piece multiple = base;
    for (int j = 0; j < f.degreeIn(x) - 1; j++) {
      Polynomial s = principal(piece, chain, j);
      multiple = multiple.andZero(s);
      Piece built = simplifier.drop(multiple, x);
      Citation last = links.get(links.size() - 1);
      links.add(
          s.isZero()
              ? new Citation(built, last.identities(), last.target(), last.variables())
              : simplifier.link(built));

      if (links.get(links.size() - 1).isEmpty()) {
        break;
      }
    }
    return new Argument(
        piece, new Reason.Cover(x, piece.equations().indexOf(f), f.degreeIn(x)), links);
  }

  /** Returns a principal coefficient. Across a gap in degree it is a power, and known as one. */
  private Polynomial principal(Piece piece, Subresultants chain, int j) {
    Polynomial s = chain.principal(j);
    if (!s.isZero() && !s.equals(chain.leading(j))) {
      List<Polynomial> likely = new ArrayList<>(piece.inequations());
      likely.addAll(
          simplifier
              .factoring()
              .over(piece.parameters())
              .factors(chain.leading(j), piece.inequations()));
      simplifier.factoring().over(piece.parameters()).factors(s, likely);
    }
    return s;
  }

  /** Takes the common roots of f, whose leading coefficient is a unit, and the next equation. */
  private Argument divide(Piece piece, Polynomial f, int x, List<Identity> unit) {
    Polynomial g = holders(without(piece, f), x).get(0);
    Polynomial leading = Polynomials.leading(f, x);
    Polynomial rest = simplifier.arithmetic().pseudoRemainder(g, f, x);
    List<Polynomial> multiple =
        new ArrayList<>(Collections.nCopies(g.degreeIn(x) - f.degreeIn(x) + 1, leading));
    multiple.add(g);
    Rewriting rewriting =
        simplifier
            .rewriting(piece)
            .note(unit)
            .replace(g, rest, Identities.leaves(BigInteger.ONE, multiple, rest, List.of(f)));
    return new Argument(piece, Reason.SAME, List.of(onwards(piece, rewriting, x)));
  }

  /** Goes on along x from a piece that is being rewritten, unless an equation has split. */
  Citation onwards(Piece built, Rewriting rewriting, int x) {
    Piece next = rewriting.factor().piece();
    return rewriting.isEmpty()
            || next.members().stream().noneMatch(f -> f.uses(x))
            || next.equations().stream().anyMatch(f -> f.uses(x) && isProduct(next, f))
        ? simplifier.link(built, rewriting)
        : Citation.to(built, rewriting.identities(), along(next, x));
  }

  /** Tells whether an equation in several variables factors. */
  private boolean isProduct(Piece piece, Polynomial f) {
    return Polynomials.onlyVariable(f, piece.parameters()) < 0
        && simplifier.factoring().over(piece.parameters()).factors(f).size() > 1;
  }

  private Argument commonRoots(
      Piece piece, Polynomial f, Polynomial g, int x, List<Identity> unit) {
    Polynomial leading = Polynomials.leading(f, x);
    Subresultants chain = new Subresultants(f, g, x, simplifier.arithmetic());
    List<Citation> links = new ArrayList<>();
    links.add(Citation.empty(piece.andZero(leading), unit));
    Piece lower = without(without(piece, f), g).andNonzero(leading);
    for (int j = 0; j <= g.degreeIn(x); j++) {
      Polynomial s = principal(piece, chain, j);
      if (j > 0 && !s.isZero()) {
        links.add(simplifier.link(lower.andZero(chain.get(j)).andNonzero(s)));
      }
      lower = lower.andZero(s);
    }
    links.add(simplifier.link(lower.andZero(f)));
    return new Argument(
        piece,
        Reason.commonRoots(x, piece.equations().indexOf(f), piece.equations().indexOf(g)),
        links);
  }

  private static Piece without(Piece piece, Polynomial equation) {
    return piece.withoutEquation(piece.equations().indexOf(equation));
  }
}
