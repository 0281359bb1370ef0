package org.certichern.input.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;

/** The values of {@code --set}. They go in last, so that a script may still vary its parameters. */
public final class Parameters {
  private final Map<String, Poly> values = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Budget budget;

  Parameters(Budget budget) {
    this.budget = budget;
  }

  /** Reads {@code t=1, s=-2/3}. */
  void read(Formula formula) {
    do {
      int start = formula.at;
      String name = formula.indexedName(false);
      formula.expect("=");
      if (values.put(name, Headers.number(formula)) != null) {
        throw formula.tokens.refusal(start, name + " is given two values");
      }
    } while ((formula.accept(",") || formula.accept(";")) && formula.at < formula.end);
    formula.expectEnd();
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Returns the names that have no value, and so remain variables. */
  List<String> without(List<String> names) {
    return names.stream().filter(name -> !has(name)).toList();
  }

  /** Lets the polynomials of a ring hold every name that has a value. */
  void offer(Ring ring) {
    for (String name : values.keySet()) {
      if (ring.find(name) == null) {
        ring.addParameter(name);
      } else {
        used.add(name);
      }
    }
  }

  /**
   * Returns a denominator as a number if it holds parameters alone; else as it is.
   *
   * @param variables whether a variable that has a value counts as a parameter
   */
  public Poly divisor(Poly f, boolean variables) {
    Ring ring = f.ring();
    if (ring == null
        || f.isConstant()
        || (values.isEmpty() && ring.size() == ring.symbols().size())) {
      return f;
    }
    List<Integer> held = IntStream.range(0, f.width()).filter(f::uses).boxed().toList();
    budget.work((long) f.size() * f.width() / 8);
    if (held.stream()
        .anyMatch(k -> k < ring.size() && !(variables && has(ring.symbols().get(k))))) {
      return f;
    }
    ring.requireExplicit(f);
    require(ring, List.of(f));
    held.forEach(ring::fix);
    return applied(f);
  }

  /** Refuses polynomials that hold parameters without a value, and names them all. */
  void require(Ring ring, List<Poly> all) {
    List<String> lacking = lacking(ring, all);
    if (!lacking.isEmpty()) {
      throw new Refusal(
          (lacking.size() == 1
                  ? "the parameter " + lacking.get(0) + " has no value; give it one with "
                  : "the parameters "
                      + Names.list(lacking)
                      + " have no values; give them some with ")
              + advice(lacking));
    }
  }

  /** Returns the parameters of some polynomials that have no value. */
  public List<String> lacking(Ring ring, List<Poly> all) {
    budget.work((long) all.size() * (ring.symbols().size() - ring.size()));
    return IntStream.range(ring.size(), ring.symbols().size())
        .filter(k -> ring.generalDegree(k) == null && all.stream().anyMatch(f -> f.uses(k)))
        .mapToObj(ring.symbols()::get)
        .filter(name -> !has(name))
        .toList();
  }

  /** Returns the option that gives some names values. */
  public static String advice(List<String> names) {
    return "--set "
        + names.stream()
            .map(name -> Source.excerpt(name) + "=VALUE")
            .collect(Collectors.joining(","));
  }

  /** Returns a polynomial with the values in place. */
  Poly applied(Poly f) {
    Ring ring = f.ring();
    List<Poly> images = null;
    for (Map.Entry<String, Poly> value : values.entrySet()) {
      Poly symbol = ring == null ? null : ring.find(value.getKey());
      if (ring != null && symbol != null && f.uses(symbol.variable())) {
        images = images == null ? ring.all() : images;
        images.set(symbol.variable(), value.getValue());
        used.add(value.getKey());
      }
    }
    return images == null ? f : f.substitute(images, budget);
  }

  /** Returns the note for the user, or nothing. Refuses a value that nothing has taken. */
  String note() {
    List<String> words = new ArrayList<>();
    values.forEach(
        (name, value) -> {
          if (!used.contains(name)) {
            throw new Refusal(
                "--set contradicts the input, whose ideal and ring have no " + Source.quote(name));
          }
          words.add(
              name + " = " + Source.excerpt(value.renamed(0, new int[0]).toString(List.of())));
        });
    return words.isEmpty() ? "" : "the statement is the one with " + Names.list(words);
  }
}
