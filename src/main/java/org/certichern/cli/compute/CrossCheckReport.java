package org.certichern.cli.compute;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Value;
import org.certichern.cli.output.CertificateStore;
import org.certichern.cli.output.Report;
import org.certichern.validate.CrossCheck;
import org.certichern.validate.CrossCheck.Run;
import org.jspecify.annotations.Nullable;

/** Prints a cross-check, and keeps the evidence of a disagreement. */
final class CrossCheckReport {
  private final CrossCheck check;
  private final Map<String, Path> evidence = new HashMap<>();

  CrossCheckReport(CrossCheck check) {
    this.check = check;
  }

  boolean agrees() {
    return check.agrees();
  }

  /** Saves the certificate of each method that differs from the answer. */
  void keepEvidence(Problem problem, CertificateStore store) {
    for (Run run : check.runs()) {
      if (check.dissents(run)) {
        Path path = store.saveEvidence(problem, Objects.requireNonNull(run.result()), run.method());
        if (path != null) {
          evidence.put(run.method(), path);
        }
      }
    }
  }

  List<Map<String, @Nullable Object>> json() {
    List<Map<String, @Nullable Object>> rows = new ArrayList<>();
    for (Run run : check.runs()) {
      Map<String, @Nullable Object> row = new LinkedHashMap<>();
      row.put("method", run.method());
      row.put("seconds", run.seconds());
      Result result = run.result();
      if (result == null) {
        row.put("status", "none");
        row.put("reason", reason(run));
      } else {
        row.put("status", result.status().label());
        Report.putValues(row, result.values().values());
        row.put("agrees", !check.dissents(run));
      }
      if (evidence.containsKey(run.method())) {
        row.put("certificate", evidence.get(run.method()));
      }
      rows.add(row);
    }
    return rows;
  }

  void print(PrintWriter out) {
    int width = check.runs().stream().mapToInt(run -> classOf(run).length()).max().orElse(0);
    String format = "%-19s  %-" + Math.max(width, 5) + "s  %-10s  %8s  %s%n";
    out.println();
    out.printf(Locale.ROOT, format, "Method", "Class", "Status", "Time", "Agreement");
    for (Run run : check.runs()) {
      Result result = run.result();
      out.printf(
          Locale.ROOT,
          format,
          run.method(),
          classOf(run),
          result == null ? "-" : result.status().label(),
          String.format(Locale.ROOT, "%.2f s", run.seconds()),
          agreement(run));
    }
  }

  private String agreement(Run run) {
    if (run.result() == null) {
      return reason(run);
    }
    if (check.dissents(run)) {
      return "DISAGREES"
          + (evidence.containsKey(run.method()) ? ": " + evidence.get(run.method()) : "");
    }
    return check.answer().equals(run.result()) ? "the answer" : "agrees";
  }

  private static String reason(Run run) {
    return String.valueOf(Objects.requireNonNull(run.failure()).getMessage());
  }

  private static String classOf(Run run) {
    Result result = run.result();
    if (result == null) {
      return "-";
    }
    List<Value> classes =
        Stream.of(Invariant.CSM, Invariant.SEGRE).filter(result::has).map(result::value).toList();
    return (classes.isEmpty() ? result.values().values().stream().limit(1) : classes.stream())
        .map(Value::toString)
        .collect(Collectors.joining("; "));
  }
}
