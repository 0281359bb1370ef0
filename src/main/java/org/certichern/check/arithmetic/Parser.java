package org.certichern.check.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.certichern.check.format.Budget;
import org.certichern.check.format.Json;
import org.certichern.check.format.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the terms of a polynomial, or a row of a derivation. See docs/format.md#polynomials. */
public final class Parser {
  private final Json source;
  private final String text;
  private final Ring ring;
  private final boolean fractions;
  private final boolean negativeExponents;
  private int at;
  private int terms;

  /** A term as written; the denominator is positive. */
  public static final class Term {
    public final int[] exponents;
    public BigInteger numerator = BigInteger.ONE;
    public BigInteger denominator = BigInteger.ONE;

    Term(int variables) {
      exponents = new int[variables];
    }
  }

  public Parser(Json source, Ring ring, boolean fractions, boolean negativeExponents) {
    this.source = source;
    this.text = source.string();
    this.ring = ring;
    this.fractions = fractions;
    this.negativeExponents = negativeExponents;
  }

  /** Returns the factors of a product such as {@code (x - 1)*(y)}, or else the text itself. */
  public static List<Json> factors(Json source, Budget budget) {
    String text = source.string();
    if (!text.startsWith("(") || !text.endsWith(")")) {
      return List.of(source);
    }
    List<Json> factors = new ArrayList<>();
    for (int from = 1; from < text.length(); ) {
      int next = text.indexOf(")*(", from);
      int to = next == -1 ? text.length() - 1 : next;
      factors.add(source.part(text.substring(from, to)));
      budget.terms(factors.size());
      from = to + 3;
    }
    return factors;
  }

  /** Returns the next term, or null after the last. */
  public @Nullable Term next() {
    boolean first = terms == 0;
    if (first ? text.equals("0") : at == text.length()) {
      return null;
    }
    terms++;
    ring.budget.terms(terms);
    boolean negative = skip(first ? "-" : " - ");
    expect(first || negative || skip(" + "), "expected \" + \" or \" - \"");
    ring.budget.spend(32L + ring.size());
    Term term = new Term(ring.size());
    boolean more = true;
    if (atDigit()) {
      term.numerator = natural();
      term.denominator = fractions && skip("/") ? natural() : BigInteger.ONE;
      more = skip("*");
    }
    while (more) {
      power(term.exponents);
      more = skip("*");
    }
    term.numerator = negative ? term.numerator.negate() : term.numerator;
    return term;
  }

  /** Reads the monomial that starts a row: every power that a {@code *} follows. */
  public int[] multiplier() {
    int[] exponents = new int[ring.size()];
    while (text.indexOf('*', at) != -1) {
      power(exponents);
      expect(skip("*"), "expected \"*\"");
    }
    return exponents;
  }

  /** Returns the text that is not yet read. */
  public String rest() {
    return text.substring(at);
  }

  private void power(int[] exponents) {
    int start = at;
    while (at < text.length() && " *^".indexOf(text.charAt(at)) == -1) {
      at++;
    }
    int k = ring.indexOf(text.substring(start, at));
    if (k == -1) {
      throw failure(start, "expected a variable");
    }
    expect(exponents[k] == 0, "a variable occurs twice in one term");
    exponents[k] = 1;
    if (skip("^")) {
      boolean negative = negativeExponents && skip("-");
      BigInteger power = natural();
      exponents[k] = (int) Degree.small(negative ? power.negate() : power, ring.budget);
    }
  }

  private BigInteger natural() {
    expect(atDigit() && text.charAt(at) != '0', "expected a number from 1 up, with no leading 0");
    int start = at;
    while (atDigit()) {
      at++;
    }
    long digits = (long) at - start;
    Budget.within("digits", digits, ring.budget.limits.digits());
    ring.budget.spend(digits * digits / 64);
    return digits < 19
        ? BigInteger.valueOf(Long.parseLong(text, start, at, 10))
        : new BigInteger(text.substring(start, at));
  }

  private boolean atDigit() {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private boolean skip(String token) {
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void expect(boolean condition, String otherwise) {
    if (!condition) {
      throw failure(at, otherwise);
    }
  }

  private Refusal failure(int place, String reason) {
    String rest = Refusal.quote(text.substring(place));
    return source.rejected(reason + " at character " + (place + 1) + ", " + rest);
  }
}
