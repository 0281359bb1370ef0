package org.certichern.input.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Residues;
import org.certichern.input.expression.Ring;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * A set, as a driver describes it.
 *
 * @param parts the words of each line of the description; see {@link Report}
 */
record Zeros(Map<String, List<String>> parts) {
  private static final Pattern COEFFICIENT = Pattern.compile("(?<![\\w^]|\\^\\(?-)\\d++");

  List<String> get(String key) {
    return parts.getOrDefault(key, List.of());
  }

  private String word(String key) {
    return String.join("", get(key));
  }

  /** Tells whether both have the same variables and equations, wherever they are said to lie. */
  boolean hasEquationsOf(Zeros other) {
    return get("flaw").isEmpty()
        && get("variables").equals(other.get("variables"))
        && Set.copyOf(get("ideal")).equals(Set.copyOf(other.get("ideal")));
  }

  boolean liesIn(@Nullable Space space) {
    return space != null && word("space").equals(space.label());
  }

  /** Tells whether this has no space of its own, and the variables of a whole space. */
  boolean canLieIn(Zeros space) {
    return word("space").isEmpty()
        && get("flaw").isEmpty()
        && get("variables").equals(space.get("variables"));
  }

  Zeros in(Zeros space) {
    Map<String, List<String>> merged = new HashMap<>(parts);
    space.parts.forEach(
        (key, words) -> merged.merge(key, words, (own, its) -> key.equals("degrees") ? its : own));
    return new Zeros(merged);
  }

  /** Returns the ring and the size, for a list of choices. */
  String summary() {
    if (!get("flaw").isEmpty()) {
      return "not readable";
    }
    int size = get("ideal").size();
    return (size == 1 ? "1 generator in " : size + " generators in ")
        + Source.excerpt(String.join(",", get("variables")))
        + (get("in").isEmpty() ? "" : ", on a subvariety")
        + (word("space").equals("affine") ? ", affine" : "");
  }

  /** Returns the order of the field if it is a finite prime field, or else the empty text. */
  String prime() {
    String field = word("field");
    return field.matches("[1-9]\\d*+") && new BigInteger(field).isProbablePrime(40) ? field : "";
  }

  /**
   * Tells whether the residues modulo p all stand for small integers. Those that a computation
   * makes of fractions or of random numbers do not, and lifting them would change the geometry.
   */
  boolean hasSmallResidues() {
    BigInteger p = new BigInteger(prime());
    Renaming renaming = new Renaming(this);
    return p.bitLength() > 10
        && Stream.of("ideal", "in", "minus")
            .flatMap(key -> get(key).stream())
            .flatMap(f -> COEFFICIENT.matcher(renaming.apply(f)).results())
            .map(digits -> new BigInteger(digits.group()))
            .allMatch(c -> Residues.isSmall(c, p));
  }

  /** Makes this the draft's problem. Every fault is placed at {@code offset}. */
  void state(Draft draft, String name, int offset) {
    String field = word("field");
    if (!get("flaw").isEmpty() || (!field.equals("0") && prime().isEmpty())) {
      String flaw =
          get("flaw").isEmpty()
              ? "its coefficients are in " + Source.excerpt(field) + ", and answers are over Q"
              : word("flaw");
      throw new Refusal(offset, name + " cannot be used: " + flaw);
    }
    try {
      Renaming renaming = new Renaming(this);
      Ring ring = prime().isEmpty() ? new Ring() : new Ring().over("ZZ/" + field);
      get("variables").forEach(variable -> ring.add(renaming.apply(variable)));
      get("parameters").forEach(parameter -> ring.addParameter(renaming.apply(parameter)));
      place(draft, ring, offset);
      for (String key : List.of("ideal", "in", "minus")) {
        for (String text : get(key)) {
          for (Poly f : draft.polynomials(renaming.apply(text), offset, false)) {
            if (key.equals("in")) {
              draft.within(f, offset);
            } else {
              draft.add(f, offset, key.equals("minus"));
            }
          }
        }
      }
    } catch (Refusal refusal) {
      throw refusal.at(offset);
    }
  }

  private void place(Draft draft, Ring ring, int offset) {
    String space = word("space");
    Space given = draft.options().space();
    boolean open =
        space.isEmpty()
            ? given == Space.AFFINE || given == Space.TORUS
            : !space.equals("projective");
    boolean graded = !open && !get("degrees").stream().allMatch("1"::equals);
    if (graded) {
      ring.grade(
          get("degrees").stream().map(degree -> integers(List.of(degree.split(",", -1)))).toList(),
          get("ample").isEmpty() ? null : integers(get("ample")));
    }
    draft.ring(ring, offset);
    if (!space.isEmpty() && !graded) {
      draft.space(space, offset);
    }
  }

  private static List<Integer> integers(List<String> words) {
    try {
      return words.stream().map(Integer::valueOf).toList();
    } catch (NumberFormatException notDegrees) {
      throw new Refusal("the ring's grading is not one by small integers");
    }
  }

  /** Gives the variables names of the plain form: {@code x_(1,2)} becomes {@code x_1_2}. */
  private static final class Renaming {
    private final Map<String, String> names = new HashMap<>();
    private final Pattern known;

    Renaming(Zeros zeros) {
      List<String> all = new ArrayList<>(zeros.get("variables"));
      all.addAll(zeros.get("parameters"));
      for (String own : all) {
        String plain =
            own.replace("'", "p").replaceAll("[^\\p{L}\\d]++", "_").replaceAll("^_|_$", "");
        String name = Names.isValid(own) ? own : Names.isValid(plain) ? plain : "v";
        while (names.containsValue(name) || (!name.equals(own) && all.contains(name))) {
          name += "v";
        }
        if (names.put(own, name) != null) {
          throw new Refusal("the ring has two variables with the name " + Source.quote(own));
        }
      }
      // The longest first, so that x(1) is not found in x(1)(2).
      all.sort(Comparator.comparing(String::length).reversed());
      String any = all.stream().map(Pattern::quote).collect(Collectors.joining("|"));
      known = Pattern.compile(all.isEmpty() ? "(?!)" : "(?=\\D)(?:" + any + ")");
    }

    String apply(String text) {
      if (names.entrySet().stream().allMatch(entry -> entry.getKey().equals(entry.getValue()))) {
        return text;
      }
      return known
          .matcher(text)
          .replaceAll(name -> Matcher.quoteReplacement(names.getOrDefault(name.group(), "")));
    }
  }
}
