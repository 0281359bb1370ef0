package org.certichern.check.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.certichern.check.Verdict;
import org.certichern.check.core.Claim;

/** Writes a verdict for people. */
public final class Description {

  /** The Greek letters that look like no Latin one. */
  private static final String GREEK = "ΓΔΘΛΞΠΣΦΨΩαβγδεζηθικλμνξπρςστυφχψω";

  private Description() {}

  public static String of(Verdict verdict) {
    StringBuilder text = new StringBuilder();
    Verdict.Statement statement = verdict.statement();
    if (!statement.space().isEmpty()) {
      text.append("statement: V(ideal)")
          .append(statement.minus().isEmpty() ? "" : " without V(minus)");
      text.append(", over the complex numbers\n");
      line(text, "space", statement.space() + ", " + ambient(statement));
      line(text, "variables", escaped(String.join(", ", statement.variables())));
      if (!statement.grading().isEmpty()) {
        line(text, "grading", vectors(statement.grading()));
      }
      if (!statement.ample().isEmpty()) {
        line(text, "ample", vectors(List.of(statement.ample())));
      }
      polynomials(text, "ideal", statement.ideal().isEmpty() ? List.of("0") : statement.ideal());
      if (!statement.general().isEmpty()) {
        line(text, "and general forms of degrees", vectors(statement.general()));
      }
      polynomials(text, "in", statement.in());
      polynomials(text, "minus", statement.minus());
      if (!statement.point().isEmpty()) {
        line(text, "point", String.join(", ", statement.point()));
      }
      text.append(
          isOnComponents(verdict) ? "claim, about the components of top dimension:\n" : "claim:\n");
      for (Map.Entry<String, List<BigInteger>> field : verdict.claim().entrySet()) {
        line(text, field.getKey(), value(field.getKey(), field.getValue(), verdict.basis()));
      }
      for (Map.Entry<String, Verdict.Interval> field : verdict.bounds().entrySet()) {
        List<String> ends = new ArrayList<>();
        field.getValue().low().ifPresent(low -> ends.add("at least " + low));
        field.getValue().high().ifPresent(high -> ends.add("at most " + high));
        line(text, field.getKey(), ends.isEmpty() ? "no bound" : String.join(" and ", ends));
      }
    }
    if (verdict.status() == Verdict.Status.PROBABLE) {
      text.append("chance of a miss, if the trials were random and no prime was unlucky:\n");
      line(text, "sharp bound", verdict.sharpBound().orElseThrow());
      line(text, "paper's bound", verdict.paperBound().orElseThrow());
    }
    return text.append(verdict.status().word())
        .append(": ")
        .append(verdict.message())
        .append('\n')
        .toString();
  }

  private static boolean isOnComponents(Verdict verdict) {
    return verdict.steps().stream().anyMatch(step -> step.rule().equals("invariant"));
  }

  private static void line(StringBuilder text, String name, String value) {
    text.append("  ").append(name).append(": ").append(value).append('\n');
  }

  private static void polynomials(StringBuilder text, String name, List<String> list) {
    if (!list.isEmpty()) {
      line(text, name, escaped(String.join(",\n    ", list)));
    }
  }

  private static String vectors(List<List<Integer>> vectors) {
    String list = vectors.toString().replace(", ", ",").replace("],", "], ");
    return list.substring(1, list.length() - 1).replace('[', '(').replace(']', ')');
  }

  public static String ambient(Verdict.Statement statement) {
    String n = Integer.toString(statement.n());
    return switch (statement.space()) {
      case "projective" -> "P^".concat(n);
      case "affine" -> "C^".concat(n);
      case "torus" -> "(C*)^".concat(n);
      default -> toric(statement.grading(), n);
    };
  }

  private static String toric(List<List<Integer>> grading, String n) {
    int[] sizes = new int[grading.isEmpty() ? 0 : grading.get(0).size()];
    for (List<Integer> degree : grading) {
      if (!degree.contains(1) || Collections.frequency(degree, 0) != sizes.length - 1) {
        return "of dimension ".concat(n);
      }
      sizes[degree.indexOf(1)]++;
    }
    return String.join(" x ", Arrays.stream(sizes).mapToObj(size -> "P^" + (size - 1)).toList());
  }

  /** Of the letters beyond ASCII, keeps the accented Latin ones and the unmistakable Greek ones. */
  public static String escaped(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      boolean latin = c >= 0xC0 && c <= 0x17F && c != 0x131 && c != 0x149;
      if (c < 0x80 || latin || GREEK.indexOf(c) != -1) {
        shown.appendCodePoint(c);
      } else {
        shown.append(String.format("<U+%04X>", c));
      }
    }
    return shown.toString();
  }

  /** Returns the non-zero terms of a class. An empty basis stands for the powers of h. */
  public static Map<String, BigInteger> terms(List<String> basis, List<BigInteger> value) {
    Map<String, BigInteger> terms = new LinkedHashMap<>();
    for (int i = 0; i < value.size(); i++) {
      if (value.get(i).signum() != 0) {
        String power = i == 0 ? "1" : i == 1 ? "h" : "h^".concat(Integer.toString(i));
        terms.put(basis.isEmpty() ? power : basis.get(i), value.get(i));
      }
    }
    return terms;
  }

  /** Writes a field of the claim as a number, a list, or a polynomial. */
  public static String value(String name, List<BigInteger> value, List<String> basis) {
    if (!Claim.CLASSES.contains(name)) {
      return !Claim.isList(name) ? value.get(0).toString() : value.toString();
    }
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, BigInteger> term : terms(basis, value).entrySet()) {
      BigInteger c = term.getValue();
      boolean negative = c.signum() == -1;
      boolean constant = term.getKey().equals("1");
      text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
      text.append(!constant && c.abs().equals(BigInteger.ONE) ? "" : c.abs());
      text.append(constant ? "" : term.getKey());
    }
    return text.isEmpty() ? "0" : text.toString();
  }
}
