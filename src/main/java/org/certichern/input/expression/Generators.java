package org.certichern.input.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;

/** An ideal of a script, by its generators. */
public record Generators(Ring ring, List<Poly> polynomials, Listing listing) implements Value {
  /** How far the generators here are those that the tool itself would hold. */
  public enum Listing {
    EXACT,
    /** The same but for order, signs, zeros and repeats. */
    SHUFFLED,
    /** Others, of the same ideal. */
    OTHER;

    public Listing and(Listing other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  public Generators listed(Listing how) {
    return new Generators(ring, polynomials, listing.and(how));
  }

  public Generators plus(Generators other, Budget budget) {
    budget.items((long) polynomials.size() + other.polynomials.size());
    List<Poly> all = new ArrayList<>(polynomials);
    all.addAll(other.polynomials);
    return combined(other, all);
  }

  public Generators times(Generators other, Budget budget) {
    budget.items((long) polynomials.size() * other.polynomials.size());
    List<Poly> products = new ArrayList<>();
    for (Poly f : polynomials) {
      for (Poly g : other.polynomials) {
        products.add(f.times(g, budget).kept(budget));
      }
    }
    return combined(other, products);
  }

  private Generators combined(Generators other, List<Poly> all) {
    Ring.common(ring, other.ring);
    return new Generators(ring, all, listing.and(other.listing).and(Listing.SHUFFLED));
  }

  /** Returns a power, with one generator for each multiset of these. */
  public Generators pow(int exponent, Budget budget) {
    if (exponent < 0) {
      throw new Refusal("an ideal has no negative power");
    }
    List<Poly> products = List.of(Poly.ONE);
    List<Integer> lasts = List.of(0);
    for (int k = 0; k < exponent; k++) {
      budget.work(10);
      List<Poly> longer = new ArrayList<>();
      List<Integer> longerLasts = new ArrayList<>();
      for (int a = 0; a < products.size() && longer.size() <= Budget.ITEMS; a++) {
        for (int b = lasts.get(a); b < polynomials.size(); b++) {
          longer.add(products.get(a).times(polynomials.get(b), budget).kept(budget));
          longerLasts.add(b);
        }
      }
      budget.items(longer.size());
      products = longer;
      lasts = longerLasts;
    }
    return combined(this, products);
  }

  /** Tells whether each generator is a form in the variables; parameters have degree 0. */
  public boolean isHomogeneous() {
    return polynomials.stream()
        .allMatch(
            f ->
                IntStream.range(0, f.size())
                        .map(k -> f.monomial(k, ring.size()).degree())
                        .distinct()
                        .count()
                    < 2);
  }

  /** Returns the generators, for a use that depends on their order. */
  public List<Poly> inOrder() {
    if (listing != Listing.EXACT) {
      throw unordered();
    }
    return polynomials;
  }

  /** Returns the matrix with the generators as its one row. */
  public Matrix row(Budget budget) {
    if (listing == Listing.OTHER) {
      throw unordered();
    }
    return Matrix.of(1, polynomials.size(), polynomials, budget).exact(listing == Listing.EXACT);
  }

  public static Refusal unordered() {
    return Refusal.unread(
        "this depends on how the tool lists the generators of a computed ideal; write them out");
  }

  @Override
  public String kind() {
    return "an ideal";
  }
}
