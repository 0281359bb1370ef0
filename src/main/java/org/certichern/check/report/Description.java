package org.certichern.check.report;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.certichern.check.Verdict;
import org.certichern.check.core.Claim;

/** Writes a verdict for people. The grammar leaves nothing in a statement that needs escaping. */
public final class Description {
  private static final List<String> CLASSES = List.of("csm", "segre", "fulton", "milnor");

  private Description() {}

  public static String of(Verdict verdict) {
    StringBuilder text = new StringBuilder();
    Verdict.Statement statement = verdict.statement();
    if (!verdict.claim().isEmpty()) {
      text.append("statement: V(ideal)")
          .append(statement.minus().isEmpty() ? "" : " without V(minus)");
      text.append(", over the complex numbers\n");
      line(text, "space", statement.space());
      line(text, "variables", String.join(", ", statement.variables()));
      line(
          text,
          "ideal",
          statement.ideal().isEmpty() ? "0" : String.join(",\n    ", statement.ideal()));
      if (!statement.minus().isEmpty()) {
        line(text, "minus", String.join(",\n    ", statement.minus()));
      }
      text.append("claim:\n");
      for (Map.Entry<String, List<BigInteger>> field : verdict.claim().entrySet()) {
        line(text, field.getKey(), value(field.getKey(), field.getValue()));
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

  private static void line(StringBuilder text, String name, String value) {
    text.append("  ").append(name).append(": ").append(value).append('\n');
  }

  /** Writes a field of the claim as a number, a list, or a polynomial in h. */
  public static String value(String name, List<BigInteger> value) {
    if (!CLASSES.contains(name)) {
      return Claim.NUMBERS.contains(name) ? value.get(0).toString() : value.toString();
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < value.size(); i++) {
      BigInteger c = value.get(i);
      if (c.signum() != 0) {
        boolean negative = c.signum() == -1;
        text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
        text.append(i != 0 && c.abs().equals(BigInteger.ONE) ? "" : c.abs());
        text.append(i == 0 ? "" : "h").append(i < 2 ? "" : "^".concat(Integer.toString(i)));
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }
}
