package org.certichern.statement;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Product;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.certificate.Stated;
import org.certichern.check.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Turns a statement into the text of a certificate, and back. The readers of users' text will not
 * do here: their shorthand could give a name another meaning than it has for the checker.
 */
public final class Spelling {
  /** A product is multiplied out for show if that takes at most so many products of terms. */
  private static final long SMALL = 20_000;

  private Spelling() {}

  /** Spells a statement. Only a large product stays factored. */
  public static Verdict.Statement of(Statement s) {
    List<String> names = s.variables();
    return new Verdict.Statement(
        s.space().label(),
        names,
        s.ideal().stream().map(f -> f.toString(names)).toList(),
        s.minus().stream()
            .map(
                p ->
                    Products.expanded(p, SMALL)
                        .map(f -> f.toString(names))
                        .orElseGet(() -> p.toString(names)))
            .toList(),
        s.grading().map(Statement.Toric::degrees).orElse(List.of()),
        s.grading().map(Statement.Toric::ample).orElse(List.of()),
        s.general(),
        s.in().stream().map(f -> f.toString(names)).toList(),
        s.point().stream().map(c -> c.toString().replace(" ", "")).toList());
  }

  /** Returns the statement of a certificate that has not been checked. */
  public static Verdict.Statement of(Stated s) {
    return new Verdict.Statement(
        s.space(),
        s.variables(),
        s.ideal(),
        s.minus(),
        orEmpty(s.grading()),
        orEmpty(s.ample()),
        orEmpty(s.general()),
        orEmpty(s.in()),
        orEmpty(s.point()));
  }

  private static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }

  /** Returns the keys of a JSON problem. Those of format 2 are left out where they are empty. */
  public static Map<String, Object> fields(Verdict.Statement s) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("space", s.space());
    fields.put("variables", s.variables());
    fields.put("grading", s.grading());
    fields.put("ample", s.ample());
    fields.put("ideal", s.ideal());
    fields.put("minus", s.minus());
    fields.put("general", s.general());
    fields.put("in", s.in());
    fields.put("point", s.point());
    for (String key : List.of("grading", "ample", "general", "in", "point")) {
      fields.remove(key, List.of());
    }
    return fields;
  }

  /**
   * Reads a statement in the grammar of docs/format.md. The checker has done the same arithmetic on
   * any that it accepts, within its limits.
   *
   * @throws IllegalArgumentException or {@link ArithmeticException} if it is not in that grammar
   */
  public static Statement read(Verdict.Statement s) {
    Map<String, Integer> names = new HashMap<>();
    s.variables().forEach(name -> names.put(name, names.size()));
    List<Integer> ample =
        s.ample().isEmpty() && !s.grading().isEmpty()
            ? Collections.nCopies(s.grading().get(0).size(), 1)
            : s.ample();
    return new Statement(
        Statement.Space.valueOf(s.space().toUpperCase(Locale.ROOT)),
        s.variables(),
        s.ideal().stream().map(f -> polynomial(f, names)).toList(),
        s.minus().stream().map(f -> product(f, names)).toList(),
        s.grading().isEmpty()
            ? Optional.empty()
            : Optional.of(new Statement.Toric(s.grading(), ample)),
        s.general(),
        s.in().stream().map(f -> polynomial(f, names)).toList(),
        s.point().stream().map(Spelling::fraction).toList());
  }

  /** Reads {@code a} or {@code a/b}. */
  public static BigFraction fraction(String text) {
    String[] parts = text.split("/", 2);
    return parts.length == 1
        ? new BigFraction(new BigInteger(text))
        : new BigFraction(new BigInteger(parts[0]), new BigInteger(parts[1]));
  }

  private static Product product(String text, Map<String, Integer> names) {
    String inside =
        text.startsWith("(") && text.endsWith(")") ? text.substring(1, text.length() - 1) : text;
    return new Product(
        Stream.of(inside.split("\\)\\*\\(", -1)).map(f -> polynomial(f, names)).toList());
  }

  private static RationalPolynomial polynomial(String text, Map<String, Integer> names) {
    List<Monomial> monomials = new ArrayList<>();
    List<BigFraction> coefficients = new ArrayList<>();
    BigInteger common = BigInteger.ONE;
    for (String term : text.replace(" - ", " -").replace(" + ", " ").split(" ", -1)) {
      boolean negative = term.startsWith("-");
      BigFraction coefficient = BigFraction.ONE;
      int[] exponents = new int[names.size()];
      for (String factor : term.substring(negative ? 1 : 0).split("\\*", -1)) {
        String[] power = factor.split("\\^", 2);
        Integer variable = names.get(power[0]);
        if (variable != null) {
          exponents[variable] = power.length == 1 ? 1 : Integer.parseInt(power[1]);
        } else {
          coefficient = fraction(factor);
          BigInteger below = coefficient.getDenominator();
          common = common.multiply(below.divide(below.gcd(common)));
        }
      }
      monomials.add(Monomial.of(exponents));
      coefficients.add(negative ? coefficient.negate() : coefficient);
    }
    Polynomial.Builder numerator = new Polynomial.Builder(names.size());
    for (int k = 0; k < monomials.size(); k++) {
      BigFraction c = coefficients.get(k);
      numerator.add(monomials.get(k), c.getNumerator().multiply(common.divide(c.getDenominator())));
    }
    return new RationalPolynomial(numerator.build(), common);
  }
}
