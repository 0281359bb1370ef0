package org.certichern.check.pieces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.certichern.check.arithmetic.Monomial;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.certichern.check.format.Json;

/**
 * The checked identities of a link, and what follows from them on a piece. Each class of
 * proportional polynomials has a number. See docs/proofs/pieces.md#links.
 */
final class Identities {
  /** Where all of {@code modulo} vanish, multiples of these products sum to zero. */
  private record Identity(List<Set<Integer>> terms, List<Integer> modulo) {}

  private final Ring ring;
  private final int parameters;

  /** The numbers of the non-zero polynomials in the parameters alone. */
  private final Set<Integer> constants = new HashSet<>();

  private final Map<Polynomial, Integer> numbers = new HashMap<>();
  private final List<String> names;
  private final List<Polynomial> values = new ArrayList<>();
  private final List<Identity> identities = new ArrayList<>();
  private final Map<Integer, Integer> numberOfSymbol = new HashMap<>();

  Identities(Json link, Piece built, Piece cited) {
    this.ring = built.ring();
    this.parameters = built.parameters();
    this.names = new ArrayList<>(ring.names);
    name("e", built.equations());
    name("n", built.inequations());
    name("f", cited.equations());
    name("m", cited.inequations());
    values.forEach(this::number);
    name("a", optional(link, "polynomials").stream().map(ring::polynomial).toList());
    Ring symbols = Ring.named(names, ring.budget);
    for (Json json : optional(link, "identities")) {
      identities.addAll(json.has("coprime") ? coprime(json, symbols) : List.of(sum(json, symbols)));
    }
  }

  private static List<Json> optional(Json json, String field) {
    return json.has(field) ? json.get(field).list() : List.of();
  }

  private void name(String letter, List<Polynomial> polynomials) {
    names.addAll(Ring.numbered(letter, 0, polynomials.size() - 1));
    values.addAll(polynomials);
  }

  private Identity sum(Json json, Ring symbols) {
    Polynomial sum = symbols.polynomial(json.only(List.of("sum", "modulo")).get("sum"));
    List<Integer> modulo = optional(json, "modulo").stream().map(s -> symbol(s, symbols)).toList();
    List<Polynomial> divisors = modulo.stream().map(this::value).filter(f -> !f.isZero()).toList();
    long held = ring.budget.held;
    json.require(
        new Divisors(ring, divisors).reduceToZero(sum.substitute(values, ring)),
        "the sum does not reduce to 0");
    ring.budget.held = held;
    List<Set<Integer>> terms = new ArrayList<>();
    for (Monomial term : sum.terms.keySet()) {
      terms.add(
          IntStream.range(0, symbols.size())
              .filter(k -> term.exponent(k) != 0)
              .mapToObj(this::number)
              .collect(Collectors.toSet()));
    }
    return new Identity(terms, modulo.stream().map(this::number).toList());
  }

  /** Coprime s and t have an identity {@code u s + v t - 1}, whose long cofactors can be spared. */
  private List<Identity> coprime(Json json, Ring symbols) {
    List<Json> pair = json.only(List.of("coprime", "prime", "at")).get("coprime").list(2);
    int s = symbol(pair.get(0), symbols);
    int t = symbol(pair.get(1), symbols);
    Coprime.require(json, value(s), value(t), parameters);
    // Where s vanishes, v t - 1 does. A cofactor may go unnamed in a term beside a constant.
    return List.of(
        new Identity(List.of(Set.of(number(t)), Set.of()), List.of(number(s))),
        new Identity(List.of(Set.of(number(s)), Set.of()), List.of(number(t))));
  }

  private static int symbol(Json name, Ring symbols) {
    name.require(symbols.indexOf(name.string()) != -1, "not a symbol");
    return symbols.indexOf(name.string());
  }

  private Polynomial value(int symbol) {
    return symbol < ring.size() ? ring.variable(symbol) : values.get(symbol - ring.size());
  }

  private int number(int symbol) {
    return numberOfSymbol.computeIfAbsent(symbol, k -> number(Order.GRADED.normal(value(k))));
  }

  private int number(Polynomial normal) {
    ring.budget.spend(normal.words());
    Integer number = numbers.get(normal);
    if (number == null) {
      number = numbers.size();
      numbers.put(normal, number);
      if (!normal.isZero() && Terms.lastVariable(normal) < parameters) {
        constants.add(number);
      }
    }
    return number;
  }

  Knowledge on(Piece piece) {
    return new Knowledge(piece);
  }

  /** What vanishes on a piece, and what is a unit there. */
  final class Knowledge {
    private final Set<Integer> vanishing = new HashSet<>();
    private final Set<Integer> units = new HashSet<>();
    private boolean contradiction;

    private Knowledge(Piece piece) {
      vanishing.add(number(new Sum(ring).total()));
      vanishing.addAll(numbers(piece.equations()));
      units.addAll(constants);
      units.addAll(numbers(piece.inequations()));
      for (int known = 0; known < vanishing.size() + units.size(); ) {
        known = vanishing.size() + units.size();
        identities.forEach(this::apply);
      }
    }

    private List<Integer> numbers(List<Polynomial> members) {
      return members.stream().map(Identities.this::number).toList();
    }

    private void apply(Identity identity) {
      ring.budget.spend((identity.terms.size() + 1L) * names.size() + identity.modulo.size());
      if (!vanishing.containsAll(identity.modulo)) {
        return;
      }
      List<Set<Integer>> left =
          identity.terms.stream().filter(term -> Collections.disjoint(vanishing, term)).toList();
      List<Set<Integer>> open = left.stream().filter(term -> !units.containsAll(term)).toList();
      if (left.size() == 1) {
        List<Integer> unknown = left.get(0).stream().filter(s -> !units.contains(s)).toList();
        contradiction |= unknown.isEmpty();
        if (unknown.size() == 1) {
          vanishing.add(unknown.get(0));
        }
      } else if (left.size() == open.size() + 1) {
        Set<Integer> common = new HashSet<>(open.get(0));
        open.forEach(common::retainAll);
        units.addAll(common);
      }
    }

    boolean isEmpty() {
      return contradiction || !Collections.disjoint(vanishing, units);
    }

    boolean liesIn(Piece other) {
      return isEmpty()
          || (vanishing.containsAll(numbers(other.equations()))
              && units.containsAll(numbers(other.inequations())));
    }
  }
}
