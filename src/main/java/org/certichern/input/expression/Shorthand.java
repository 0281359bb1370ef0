package org.certichern.input.expression;

import java.util.function.Function;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Terms such as {@code 3x2y}, in which each letter is a variable and digits after it are a power.
 */
public final class Shorthand {
  private Shorthand() {}

  /** Returns the term, or null if the word is none. */
  public static @Nullable Poly monomial(
      String word, Function<String, Value> variables, Budget budget) {
    int at = digitsEnd(word, 0);
    Poly term = at == 0 ? Poly.ONE : Numbers.parse(word.substring(0, at), budget);
    while (at < word.length()) {
      int stop = digitsEnd(word, at + 1);
      if (!(variables.apply(word.substring(at, at + 1)) instanceof Poly variable)
          || variable.variable() < 0) {
        return null;
      }
      Poly exponent =
          stop == at + 1 ? Poly.ONE : Numbers.parse(word.substring(at + 1, stop), budget);
      term = term.times(variable.pow(Value.integer(exponent, "an exponent"), budget), budget);
      at = stop;
    }
    return word.isEmpty() ? null : term;
  }

  private static int digitsEnd(String word, int from) {
    int end = from;
    while (end < word.length() && Names.isDigit(word.charAt(end))) {
      end++;
    }
    return end;
  }
}
