package org.certichern.input.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The variables of free-form text: those declared, or else those met so far. It decides whether
 * {@code xy} is a variable, a product, or too doubtful to read.
 */
public final class Vocabulary {
  private static final String CONSTANTS = " i I pi Pi π oo inf infinity Infinity nan NaN ";

  private final Ring ring;
  private final boolean declared;
  private final Map<String, List<Poly>> products = new HashMap<>();

  /** The bracket of each inferred variable's index, or an underscore. */
  private final Map<String, Character> spellings = new HashMap<>();

  private boolean starred;
  private boolean juxtaposed;

  /** Takes the declared variables; if the ring has none, they are inferred. */
  public Vocabulary(Ring ring) {
    this.ring = ring;
    this.declared = ring.size() > 0;
  }

  public Ring ring() {
    return ring;
  }

  public boolean isDeclared() {
    return declared;
  }

  public boolean has(String name) {
    return ring.find(name) != null;
  }

  /** Records how the text writes a product, which tells what a long name is likely to be. */
  public void sawProduct(boolean withStar) {
    starred |= withStar;
    juxtaposed |= !withStar;
  }

  /** Returns the variable that a word names, or those that run together in it; else none. */
  public List<Poly> factors(String word, char spelling, Budget budget) {
    if (!declared) {
      return infer(word, spelling);
    }
    Poly variable = ring.find(word);
    if (variable != null) {
      return List.of(variable);
    }
    List<Poly> factors = products.get(word);
    if (factors == null) {
      budget.work(2L * word.length() * word.length());
      budget.memory(100 + 8L * word.length());
      factors = split(word);
      factors = factors == null ? List.of() : factors;
      products.put(word, factors);
    }
    return factors;
  }

  /** Returns the variable of a dialect in which a word is never a product. */
  public Poly exactly(String name) {
    Poly variable = ring.find(name);
    if (variable == null && declared) {
      throw undeclared(List.of(name));
    }
    return variable != null ? variable : ring.add(name);
  }

  /** Refuses words that are no variables, and so may be parameters. */
  public Refusal undeclared(List<String> words) {
    String word = words.get(0);
    String stem = Names.stem(word);
    boolean shorthand =
        word.length() > stem.length()
            && Names.isDigit(word.charAt(stem.length()))
            && has(stem.substring(stem.length() - 1));
    return new Refusal(
        "undeclared variable "
            + Source.quote(word)
            + ": the variables are "
            + Names.list(ring.names())
            + (shorthand
                ? "; write a power with ^, or use --format singular"
                : words.size() == 1
                    ? "; if it is a parameter, give it a value with " + Parameters.advice(words)
                    : "; if "
                        + Names.list(words)
                        + " are parameters, give them values with "
                        + Parameters.advice(words)));
  }

  /** Returns the one way to cut a word into shorter variables, or null if there is none. */
  private @Nullable List<Poly> split(String word) {
    int length = word.length();
    int[] ways = new int[length + 1];
    int[] cut = new int[length + 1];
    ways[length] = 1;
    for (int from = length - 1; from >= 0; from--) {
      for (int to = from + 1; to <= length; to++) {
        if (ways[to] > 0 && to - from < length && has(word.substring(from, to))) {
          ways[from] = Math.min(2, ways[from] + ways[to]);
          cut[from] = to;
        }
      }
    }
    if (ways[0] > 1) {
      throw new Refusal(
          Source.quote(word) + " is ambiguous: it is more than one product of variables; write *");
    }
    List<Poly> factors = new ArrayList<>();
    for (int from = 0; ways[0] == 1 && from < length; from = cut[from]) {
      factors.add(ring.find(word.substring(from, cut[from])));
    }
    return ways[0] == 1 ? factors : null;
  }

  private List<Poly> infer(String word, char spelling) {
    List<Poly> factors = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= word.length(); to++) {
      // The index of x_0 ends at a letter, so x_0x_1 is a product.
      if (to == word.length()
          || (Names.isDigit(word.charAt(to - 1))
              && Character.isLetter(word.charAt(to))
              && word.lastIndexOf('_', to) > from)) {
        String name = word.substring(from, to);
        Character old = spellings.putIfAbsent(name, spelling);
        if (old != null && old != spelling) {
          throw new Refusal("two spellings of an index collide in the name " + name + "; use one");
        }
        Poly variable = ring.find(name);
        factors.add(variable != null ? variable : ring.add(name));
        from = to;
      }
    }
    return factors;
  }

  /** Returns why an inferred name may be no variable at all, or null. Call it after reading. */
  public @Nullable String doubt(String name) {
    String stem = Names.stem(name);
    String index = name.substring(stem.length());
    if (CONSTANTS.contains(" " + name + " ")) {
      return "a constant, and coefficients must be rational";
    }
    if (Names.isNatural(index) && (has(stem) || has(stem + "_" + index))) {
      return has(stem) ? "a power of " + stem : "another spelling of " + stem + "_" + index;
    }
    boolean oneLetter = stem.codePointCount(0, stem.length()) == 1 || Names.isGreek(stem);
    if (oneLetter && (index.isEmpty() || index.startsWith("_") || Names.isNatural(index))) {
      return null;
    }
    boolean word = starred && !juxtaposed && !oneLetter && name.length() > 2;
    return word && !hasOnlyLettersOf(stem) && split(name) == null ? null : "a product";
  }

  /** Tells whether a word is made of the letters that usually are variables, as xyz is. */
  private static boolean hasOnlyLettersOf(String stem) {
    for (int k = 0; k < stem.length(); k++) {
      if ("abcdstuvwxyz".indexOf(stem.charAt(k)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the names: as declared, or else in alphabetical order. */
  public List<String> ordered() {
    if (declared) {
      return ring.names();
    }
    Map<String, String> sorted = new TreeMap<>();
    for (String name : ring.names()) {
      sorted.put(Names.sortKey(name), name);
    }
    return List.copyOf(sorted.values());
  }
}
