package org.certichern.check.pieces;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Field;
import org.certichern.check.modular.Point;
import org.certichern.check.modular.Residues;

/** Two polynomials in one variable have no common root if their images modulo a prime have none. */
final class Coprime {
  private Coprime() {}

  static void require(Json json, Polynomial s, Polynomial t, int parameters) {
    int x = Terms.lastVariable(s);
    IntPredicate allowed = k -> k == x || k < parameters;
    json.require(
        x >= parameters && Terms.within(s, allowed) && Terms.within(t, allowed),
        "the polynomials are not in one variable");
    Field field = new Field(json.get("prime"), s.ring.budget);
    long[] at =
        parameters == 0 && !json.has("at") ? new long[0] : field.vector(json.get("at"), parameters);
    long[] q = image(s, x, at, field);
    long lead = q[q.length - 1];
    json.require(lead != 0, "the prime divides the leading coefficient");
    long inverse = field.inverse(lead);
    Arrays.setAll(q, e -> field.of(BigInteger.valueOf(q[e] * inverse)));
    json.require(
        new Residues(field, q).haveNoCommonRoot(List.of(image(t, x, at, field))),
        "the polynomials have a common factor modulo the prime");
  }

  /** Returns the coefficients in x modulo the prime, at given values of the parameters. */
  private static long[] image(Polynomial f, int x, long[] at, Field field) {
    // F_p is F_p[t]/(t).
    Residues scalars = new Residues(field, new long[] {0, 1});
    List<long[]> coordinates = new ArrayList<>();
    for (int k = 0; k < f.ring.size(); k++) {
      coordinates.add(scalars.constant(k < at.length ? at[k] : 1));
    }
    Point point = new Point(scalars, coordinates);
    long[] image = new long[Terms.degree(f, x) + 1];
    f.ring.budget.spend(image.length);
    f.terms.forEach(
        (term, c) -> {
          long value = point.values(List.of(new Polynomial(f.ring, Map.of(term, c)))).get(0)[0];
          image[term.exponent(x)] = field.of(BigInteger.valueOf(image[term.exponent(x)] + value));
        });
    return image;
  }
}
