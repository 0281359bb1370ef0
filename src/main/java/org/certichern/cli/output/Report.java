package org.certichern.cli.output;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.jspecify.annotations.Nullable;

/** Prints a result, for people or as JSON. See docs/cli.md#output. */
public final class Report {
  private static final String LUCKY_PRIME =
      "A bound modulo p assumes a lucky prime: one at which the ideal keeps its projective degrees.";
  private static final int TRIALS_SHOWN = 6;

  private Report() {}

  /** Returns the fields of the JSON output, in order; callers may add more. */
  public static Map<String, @Nullable Object> json(
      Problem problem, Result result, @Nullable Path certificate) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("variables", problem.variables());
    fields.put("n", problem.n());
    fields.put("space", problem.space().label());
    fields.put("status", result.status().label());
    putClaim(fields, result.claim());
    List<String> notes = new ArrayList<>(problem.notes());
    if (result.failureBound().isPresent()) {
      fields.put("failure_bound", json(result.failureBound().get()));
      fields.put("trials", result.trials().stream().map(Report::json).toList());
      if (isModular(result)) {
        notes.add(LUCKY_PRIME);
      }
    }
    fields.put("route", result.route());
    fields.put("certificate", certificate);
    fields.put("seed", result.seed());
    fields.put("notes", notes);
    fields.put("warnings", result.warnings());
    return fields;
  }

  public static void putClaim(
      Map<String, @Nullable Object> fields, Map<Invariant, List<BigInteger>> claim) {
    for (Map.Entry<Invariant, List<BigInteger>> entry : claim.entrySet()) {
      List<BigInteger> value = entry.getValue();
      fields.put(entry.getKey().key(), entry.getKey().isNumber() ? value.get(0) : value);
    }
  }

  public static Map<String, Object> json(Result.FailureBound bound) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("paper", bound.paper());
    fields.put("sharp", bound.sharp());
    return fields;
  }

  private static Map<String, Object> json(Result.Trial trial) {
    Map<Integer, @Nullable BigInteger> counts = new LinkedHashMap<>();
    trial.counts().forEach((index, count) -> counts.put(index, count.orElse(null)));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("ideal", trial.ideal());
    fields.put("seed", trial.seed());
    fields.put("prime", trial.prime());
    fields.put("sample_size", trial.sampleSize());
    fields.put("counts", counts);
    return fields;
  }

  /** Prints the result for people, with one invariant first. */
  public static void print(
      PrintWriter out, Result result, Invariant first, @Nullable Path certificate) {
    row(out, first, result);
    for (Invariant invariant : result.claim().keySet()) {
      if (invariant != first) {
        row(out, invariant, result);
      }
    }
    row(out, "Ambient space", Text.ambient(result.problem()));
    if (!result.problem().minus().isEmpty()) {
      row(out, "Removed", "V(" + shortened(String.join(", ", result.problem().minus())) + ")");
    }
    row(out, "Route", result.route().isEmpty() ? "none needed" : String.join(", ", result.route()));
    row(out, "Status", status(result.status()));
    if (result.failureBound().isPresent()) {
      Result.FailureBound bound = result.failureBound().get();
      row(
          out,
          "Failure bound",
          "sharp " + bound(bound.sharp()) + ", paper " + bound(bound.paper()));
      if (isModular(result)) {
        row(out, "", LUCKY_PRIME);
      }
      printTrials(out, result.trials());
    }
    row(out, "Seed", Long.toString(result.seed()));
    row(out, "Certificate", certificate == null ? "not written" : certificate.toString());
  }

  /** Prints a reader's notes, or a search's warnings, to standard error. */
  public static void remark(PrintWriter err, String kind, List<String> remarks) {
    for (String remark : remarks) {
      err.println("certichern: " + kind + ": " + remark);
    }
  }

  private static void printTrials(PrintWriter out, List<Result.Trial> trials) {
    for (int k = 0; k < Math.min(trials.size(), TRIALS_SHOWN); k++) {
      Result.Trial trial = trials.get(k);
      List<String> counts = new ArrayList<>();
      trial
          .counts()
          .forEach((i, c) -> counts.add("g" + i + " = " + (c.isPresent() ? c.get() : "infinite")));
      String field =
          trial.prime().signum() == 0 ? "over Q" : "modulo " + shortened(trial.prime().toString());
      row(out, k == 0 ? "Trials" : "", field + ": " + String.join(", ", counts));
    }
    if (trials.size() > TRIALS_SHOWN) {
      row(out, "", "and " + (trials.size() - TRIALS_SHOWN) + " more, in the certificate");
    }
  }

  private static boolean isModular(Result result) {
    return result.trials().isEmpty()
        || result.trials().stream().anyMatch(trial -> trial.prime().signum() != 0);
  }

  private static String shortened(String text) {
    return text.length() <= 120 ? text : text.substring(0, 120) + "...";
  }

  private static String bound(BigFraction bound) {
    return bound.equals(BigFraction.ONE) ? "1 (void)" : Text.roundedUp(bound);
  }

  private static String status(Status status) {
    return status.label()
        + switch (status) {
          case PROVED -> " (the checker accepted the certificate)";
          case PROBABLE -> " (rests on random trials)";
          case UNVERIFIED -> " (this method leaves neither proof nor bound)";
        };
  }

  private static void row(PrintWriter out, Invariant invariant, Result result) {
    List<BigInteger> value = result.claim().get(invariant);
    if (value != null) {
      row(out, title(invariant), Text.value(invariant, value));
    }
  }

  private static void row(PrintWriter out, String title, String value) {
    out.println(title + " ".repeat(22 - title.length()) + value);
  }

  private static String title(Invariant invariant) {
    return switch (invariant) {
      case CSM -> "c_SM class";
      case EULER -> "Euler characteristic";
      case SECTIONS -> "chi of sections";
      case DIMENSION -> "Dimension";
      case DEGREE -> "Degree";
      case SEGRE -> "Segre class";
      case DEGREES -> "Projective degrees";
      case FULTON -> "Chern-Fulton class";
      case MILNOR -> "Milnor class";
    };
  }
}
