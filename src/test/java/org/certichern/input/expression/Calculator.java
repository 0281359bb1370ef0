package org.certichern.input.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.algebra.Deadline;
import org.certichern.input.Dialect;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Tokens.Kind;
import org.junit.jupiter.api.function.Executable;

/**
 * The least dialect, in the variables x, y, z, w and the parameter a. It has lists {@code [x, y]},
 * matrices <code>{[x], [y]}</code> and ideals {@code I(x, y)}.
 */
public final class Calculator extends IdealArithmetic {
  private Calculator(String text, Ring ring) {
    super(Lexer.scan(text, Dialect.PLAIN), budget());
    this.ring = ring;
  }

  public static Budget budget() {
    return new Budget(Deadline.never());
  }

  static Ring ringOver(String field) {
    Ring ring = new Ring().over(field);
    List.of("x", "y", "z", "w").forEach(ring::add);
    ring.addParameter("a");
    return ring;
  }

  static Calculator of(String text, Ring ring) {
    return new Calculator(text, ring);
  }

  static Value value(String text, Ring ring) {
    Calculator calculator = of(text, ring);
    Value value = calculator.expression(0);
    calculator.expectEnd();
    return value;
  }

  @Override
  public Value operand() {
    if (kind() == Kind.NUMBER) {
      return number();
    }
    if (accept("I")) {
      return ideal(list(bracketed(")")));
    }
    return switch (peek()) {
      case "(" -> parenthesised();
      case "[" -> list(bracketed("]"));
      case "{" -> Matrix.of(list(bracketed("}")), budget);
      default -> ring().find(name());
    };
  }

  /** Writes a value as it would be read. A list of values is written as a list. */
  public static String show(Object value) {
    if (value instanceof Poly f) {
      List<String> names = f.ring() == null ? List.of() : f.ring().symbols();
      return f.renamed(names.size(), IntStream.range(0, names.size()).toArray()).toString(names);
    } else if (value instanceof Generators ideal) {
      return joined("I(", ideal.polynomials(), ")");
    } else if (value instanceof Matrix m) {
      return joined("{", m.asRows(budget()).values(), "}");
    } else if (value instanceof Value.Items items) {
      return items.sequence() ? joined("(", items.values(), ")") : show(items.values());
    }
    return value instanceof List<?> list ? joined("[", list, "]") : ((Value) value).kind();
  }

  private static String joined(String open, List<?> values, String close) {
    return values.stream().map(Calculator::show).collect(Collectors.joining(", ", open, close));
  }

  /** Compares as text, but for the order of terms, so that no reader is needed. */
  public static void assertShows(String expected, Object value) {
    assertEquals(sorted(expected), sorted(show(value)));
  }

  private static String sorted(String text) {
    return Pattern.compile("[^ ,(){}\\[\\]][^,(){}\\[\\]]*")
        .matcher(text)
        .replaceAll(
            sum ->
                Stream.of(sum.group().replace(" - ", " + -").split(" \\+ ", -1))
                    .sorted()
                    .collect(Collectors.joining(" + ")));
  }

  public static Refusal assertRefused(String words, Executable action) {
    Refusal refusal = assertThrows(Refusal.class, action, words);
    assertTrue(refusal.reason().contains(words), refusal.reason());
    return refusal;
  }

  /** Checks rows {@code text => value}, and {@code text => !offset words of the refusal}. */
  public static void assertTable(Function<String, Object> reader, String table) {
    for (String row : table.lines().toList()) {
      String[] sides = row.replace("¶", "\n").split(" *=> ", 2);
      if (sides[1].startsWith("!")) {
        String[] expected = sides[1].substring(1).split(" ", 2);
        Refusal refusal = assertThrows(Refusal.class, () -> reader.apply(sides[0]), row);
        assertTrue(refusal.reason().contains(expected[1]), row + ": " + refusal.reason());
        assertEquals(Integer.parseInt(expected[0]), refusal.offset(), row);
      } else {
        assertEquals(sorted(sides[1]), sorted(show(reader.apply(sides[0]))), row);
      }
    }
  }
}
