package org.certichern.check.modular;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.certichern.check.arithmetic.Degree;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Parser;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.format.Refusal;

/**
 * Replays a derivation, and keeps its leading monomials M. See docs/proofs/README.md#derivations.
 */
public final class Derivation {
  private static final int BLOCK_HEIGHT = 128;

  private final Ring ring;
  private final Field field;

  /** The place in {@code order} of each variable. Rounds number the variables by it. */
  private final int[] place;

  private final Map<String, Round.Poly> polynomials = new HashMap<>();
  private final Map<String, Degree> degrees = new HashMap<>();
  private final List<Round.Poly> made = new ArrayList<>();

  private Derivation(Ring ring, Json json) {
    this.ring = ring;
    this.field = new Field(json.get("prime"), ring.budget);
    this.place = new int[ring.size()];
    Arrays.fill(place, -1);
    List<Json> order = json.get("order").list(ring.size());
    for (int i = 0; i < order.size(); i++) {
      int k = ring.indexOf(order.get(i).string());
      order.get(i).require(k != -1, "not a variable of the ring");
      order.get(i).require(place[k] == -1, "a variable occurs twice");
      place[k] = i;
    }
  }

  /** Replays the step's field {@code derivation} from homogeneous starting polynomials. */
  public static Derivation replay(Step step, Ring ring, List<Polynomial> starting) {
    Json json = step.get("derivation").only(List.of("prime", "order", "rounds"));
    Derivation derivation = new Derivation(ring, json);
    for (int k = 0; k < starting.size(); k++) {
      derivation.start("s".concat(Integer.toString(k)), starting.get(k));
    }
    for (Json round : json.get("rounds").list()) {
      derivation.round(round);
    }
    step.note("derived", derivation.made.size());
    return derivation;
  }

  private void start(String name, Polynomial f) {
    ring.budget.spend(64);
    ring.budget.hold(256 + 8 * f.words());
    Monomial[] monomials = new Monomial[f.terms.size()];
    int[] coefficients = new int[monomials.length];
    int count = 0;
    for (Map.Entry<Monomial, BigInteger> term : f.over(f.content()).terms.entrySet()) {
      monomials[count] = ordered(term.getKey().exponents(ring.size()));
      coefficients[count++] = (int) field.of(term.getValue());
    }
    polynomials.put(name, new Round.Poly(monomials, coefficients));
    if (!f.isZero()) {
      degrees.put(name, f.degree());
    }
  }

  private void round(Json json) {
    List<Json> rows = json.list();
    json.require(!rows.isEmpty(), "a round has no rows");
    long held = ring.budget.held;
    Round round = new Round(field, ring.size(), made);
    Degree common = null;
    for (Json row : rows) {
      Parser parser = new Parser(row, ring, false, false);
      int[] multiplier = parser.multiplier();
      Round.Poly polynomial = polynomials.get(parser.rest());
      if (polynomial == null) {
        throw row.rejected("there is no polynomial " + Refusal.quote(parser.rest()) + " yet");
      }
      Degree degree = degrees.get(parser.rest());
      if (degree != null) {
        degree = degree.plus(ring.degree(ring.monomial(multiplier)));
        row.require(common == null || degree.equals(common), "the rows differ in degree");
        common = degree;
        round.add(ordered(multiplier), polynomial);
      }
    }
    if (common != null) {
      for (Round.Poly g : round.run(BLOCK_HEIGHT)) {
        String name = "g".concat(Integer.toString(made.size()));
        polynomials.put(name, g);
        degrees.put(name, common);
        made.add(g);
        held += 256 + 8L * g.monomials.length;
      }
    }
    ring.budget.held = held + round.columnBytes();
  }

  private Monomial ordered(int[] exponents) {
    int[] permuted = new int[place.length];
    for (int k = 0; k < place.length; k++) {
      permuted[place[k]] = exponents[k];
    }
    return ring.monomial(permuted);
  }

  /** Returns M, as exponents of the ring's variables in their own order. */
  public List<int[]> leading() {
    ring.budget.spend((long) made.size() * place.length);
    ring.budget.hold(8L * made.size() * place.length);
    List<int[]> leading = new ArrayList<>();
    for (Round.Poly g : made) {
      int[] exponents = new int[place.length];
      for (int k = 0; k < place.length; k++) {
        exponents[k] = g.monomials[0].exponent(place[k]);
      }
      leading.add(exponents);
    }
    return leading;
  }

  /** Says whether V(M) has no torus-fixed point. */
  boolean showsEmptiness() {
    List<BitSet> supports = new ArrayList<>();
    for (int[] member : leading()) {
      BitSet support = new BitSet();
      Components.support(member).forEach(support::set);
      supports.add(support);
    }
    return ring.space.hasAtEachVertex(supports);
  }

  /** Replays the step's derivation, which must show emptiness. */
  public static void requireEmptiness(Step step, Ring ring, List<Polynomial> starting) {
    require(
        replay(step, ring, starting).showsEmptiness(), "the derivation does not show emptiness");
  }
}
