package org.certichern.cli.output;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.Value;
import org.certichern.check.Verdict;
import org.certichern.markup.Plain;
import org.certichern.statement.Spelling;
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
    putValues(fields, result.values().values());
    putBounds(fields, result.bounds());
    List<String> notes = new ArrayList<>(problem.notes());
    notes.addAll(result.scope());
    if (result.failureBound().isPresent()) {
      fields.put("failure_bound", json(result.failureBound().get()));
      fields.put("trials", result.trials().stream().map(Report::json).toList());
      if (isModular(result)) {
        notes.add(LUCKY_PRIME);
      }
    }
    fields.put("statement", Spelling.fields(result.statement()));
    fields.put("route", result.route());
    fields.put("certificate", certificate);
    fields.put("seed", result.seed());
    fields.put("notes", notes);
    fields.put("warnings", result.warnings());
    return fields;
  }

  public static void putValues(Map<String, @Nullable Object> fields, Collection<Value> values) {
    values.forEach(value -> fields.put(value.invariant().key(), value.json()));
  }

  public static void putBounds(
      Map<String, @Nullable Object> fields, Map<String, Verdict.Interval> bounds) {
    Map<String, List<@Nullable Object>> ends = new LinkedHashMap<>();
    bounds.forEach(
        (key, b) -> {
          // The entries of a list come in order, under keys such as polar[2].
          List<@Nullable Object> target =
              ends.computeIfAbsent(key.replaceFirst("\\[.*", ""), name -> new ArrayList<>());
          List<@Nullable Object> pair = Arrays.asList(b.low().orElse(null), b.high().orElse(null));
          target.addAll(key.endsWith("]") ? List.of(pair) : pair);
        });
    if (!ends.isEmpty()) {
      fields.put("bounds", ends);
    }
  }

  /** Returns the line for an answer whose proof is still being sought. */
  static Optional<String> preview(Result early, Invariant invariant) {
    String bound = early.failureBound().map(b -> ", failure bound " + bound(b.sharp())).orElse("");
    return Optional.ofNullable(early.values().get(invariant))
        .filter(value -> early.status() != Status.PROVED)
        .map(
            value ->
                invariant.title()
                    + ": "
                    + value
                    + " ("
                    + early.status().label()
                    + bound
                    + "). Proving it; Ctrl-C keeps this answer.");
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
    result.values().values().stream()
        .sorted(Comparator.comparing(value -> value.invariant() != first))
        .forEach(value -> row(out, value.invariant().title(), value.toString()));
    result
        .bounds()
        .forEach((key, interval) -> row(out, "Proved bounds", key + " " + Text.interval(interval)));
    printStatement(out, result.statement());
    result.scope().forEach(sentence -> row(out, "Note", sentence));
    row(out, "Route", result.route().isEmpty() ? "none needed" : String.join(", ", result.route()));
    row(out, "Status", status(result));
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

  private static void printStatement(PrintWriter out, Verdict.Statement statement) {
    row(out, "Ambient space", Text.ambient(statement));
    if (!statement.in().isEmpty()) {
      row(out, "Inside", "Y = V(" + listed(statement.in()) + ")");
    }
    if (!statement.general().isEmpty()) {
      String degrees = listed(statement.general()).replace('[', '(').replace(']', ')');
      row(out, "General forms", "of degrees " + degrees.replaceAll("\\((\\d+)\\)", "$1"));
    }
    if (!statement.minus().isEmpty()) {
      row(out, "Removed", "V(" + listed(statement.minus()) + ")");
    }
    if (!statement.point().isEmpty()) {
      row(out, "Point", "(" + listed(statement.point()) + ")");
    }
  }

  private static String listed(List<?> items) {
    return Verdict.Statement.shown(
        shortened(items.stream().map(String::valueOf).collect(Collectors.joining(", "))));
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
    return Plain.shortened(text, 120);
  }

  private static String bound(BigFraction bound) {
    return bound.equals(BigFraction.ONE) ? "1 (void)" : Text.roundedUp(bound);
  }

  private static String status(Result result) {
    return result.status().label()
        + switch (result.status()) {
          case PROVED -> " (the checker accepted the certificate)";
          case BOUNDED -> " (floor and ceiling did not meet; only the bounds are proved)";
          case PROBABLE -> " (rests on random trials)";
          case UNVERIFIED ->
              result.uncheckedCertificate().isPresent()
                  ? " (its check was cut short)"
                  : " (this method leaves neither proof nor bound)";
        };
  }

  /** Prints a line of the table for people. */
  public static void row(PrintWriter out, String title, String value) {
    out.println(title + " ".repeat(Math.max(1, 22 - title.length())) + value);
  }
}
