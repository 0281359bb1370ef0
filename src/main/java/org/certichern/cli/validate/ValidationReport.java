package org.certichern.cli.validate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.Value;
import org.certichern.cli.output.Exit;
import org.certichern.cli.output.Report;
import org.certichern.peers.PeerAnswer;
import org.certichern.peers.Peers;
import org.certichern.validate.Claim;
import org.certichern.validate.ToolRuns;
import org.jspecify.annotations.Nullable;

/**
 * Other people's answers beside ours, and the verdict. See docs/cli.md#validate.
 *
 * @param claims the user's one claim, or the answer of each run of the tool that gave one
 * @param result our answer, or null if there is none
 */
record ValidationReport(
    Problem problem,
    Invariant invariant,
    List<Claim> claims,
    @Nullable ToolRuns tool,
    @Nullable Result result,
    @Nullable Path certificate) {

  /** Returns 0 or 1 only on the strength of a proof. */
  int exitCode() {
    if (result == null || claims.isEmpty()) {
      return Exit.NO_ANSWER;
    }
    if (!isProved()) {
      return Exit.UNPROVED;
    }
    return agreeing() == claims.size() ? Exit.OK : Exit.REJECTED;
  }

  String verdict() {
    return switch (exitCode()) {
      case Exit.OK -> "confirmed";
      case Exit.REJECTED -> "refuted";
      default -> "undecided";
    };
  }

  Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("verdict", verdict());
    fields.put("invariant", invariant.key());
    if (tool == null) {
      putClaim(fields, claims.get(0));
    } else {
      fields.put("tool", json(tool));
    }
    if (result == null) {
      fields.put("variables", problem.variables());
      fields.put("n", problem.n());
    } else {
      fields.putAll(Report.json(problem, result, certificate));
    }
    List<String> warnings = new ArrayList<>(result == null ? List.of() : result.warnings());
    if (tool != null) {
      warnings.addAll(Peers.caveats(problem.statement(), tool.options()));
    }
    fields.put("warnings", warnings);
    return fields;
  }

  private Map<String, @Nullable Object> json(ToolRuns runs) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("name", runs.tool().label());
    fields.put("version", runs.version().orElse(null));
    fields.put("method", runs.options().method().label());
    fields.put("characteristic", runs.options().characteristic());
    fields.put("right", isProved() ? agreeing() : null);
    fields.put("wrong", isProved() ? claims.size() - agreeing() : null);
    fields.put("no_answer", runs.runs().size() - claims.size());
    fields.put("runs", runs.runs().stream().map(this::json).toList());
    return fields;
  }

  private Map<String, @Nullable Object> json(ToolRuns.Run run) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("seed", run.seed());
    fields.put("outcome", run.answer().status().label());
    fields.put("seconds", run.answer().time().toMillis() / 1000.0);
    run.claim()
        .ifPresentOrElse(
            claim -> putClaim(fields, claim), () -> fields.put("detail", run.answer().detail()));
    return fields;
  }

  private void putClaim(Map<String, @Nullable Object> fields, Claim claim) {
    fields.put("claimed", claim.value());
    if (actual().isPresent()) {
      fields.put(
          "differences", claim.differences(actual().get()).stream().map(this::json).toList());
    }
  }

  private Map<String, Object> json(Claim.Difference difference) {
    Map<String, Object> fields = new LinkedHashMap<>();
    difference
        .place()
        .ifPresent(
            place ->
                fields.put(
                    place instanceof String ? "monomial" : invariant.isClass() ? "power" : "index",
                    place));
    fields.put("claimed", difference.claimed());
    fields.put("actual", difference.actual());
    return fields;
  }

  void print(PrintWriter out) {
    out.println(verdict() + ": " + reason());
    for (Claim claim : claims.stream().distinct().toList()) {
      String times = tool == null ? "" : " (" + runs(Collections.frequency(claims, claim)) + ")";
      Report.row(
          out, tool == null ? "Claimed" : tool.tool().title() + " says", claim.value() + times);
      printDifferences(out, claim);
    }
    List<String> failures = failures();
    for (String failure : failures.stream().distinct().toList()) {
      String times = runs(Collections.frequency(failures, failure));
      Report.row(out, "No answer", failure + " (" + times + ")");
    }
    if (result != null) {
      Report.print(out, result, invariant, certificate);
    }
  }

  private void printDifferences(PrintWriter out, Claim claim) {
    if (result == null || actual().isEmpty() || invariant.isNumber()) {
      return;
    }
    for (Claim.Difference d : claim.differences(actual().get())) {
      Object place = d.place().orElseThrow();
      String prefix = place instanceof String ? "" : invariant.isClass() ? "h^" : "entry ";
      Report.row(
          out,
          "  at " + prefix + place,
          d.claimed() + ", but " + result.status().label() + " " + d.actual());
    }
  }

  private String reason() {
    if (tool != null && claims.isEmpty()) {
      return tool.title() + " gave no answer";
    }
    if (actual().isEmpty()) {
      return "certichern found no answer to compare with";
    }
    if (!isProved()) {
      String relation = agreeing() == claims.size() ? "agrees with" : "differs from";
      return "the claim " + relation + " an answer that has no proof";
    }
    if (tool != null) {
      return tool.title() + " was right in " + agreeing() + " of " + runs(tool.runs().size());
    }
    return "the claim " + (agreeing() == 1 ? "is" : "is not") + " the proved value";
  }

  private List<String> failures() {
    List<String> failures = new ArrayList<>();
    for (ToolRuns.Run run : tool == null ? List.<ToolRuns.Run>of() : tool.runs()) {
      PeerAnswer answer = run.answer();
      if (run.claim().isEmpty()) {
        failures.add(answer.status().label() + ": " + answer.detail());
      }
    }
    return failures;
  }

  private static String runs(int count) {
    return count + (count == 1 ? " run" : " runs");
  }

  private boolean isProved() {
    return result != null && result.has(invariant) && result.status() == Status.PROVED;
  }

  private int agreeing() {
    return actual().map(value -> Collections.frequency(claims, new Claim(value))).orElse(0);
  }

  private Optional<Value> actual() {
    return Optional.ofNullable(result).map(known -> known.values().get(invariant));
  }
}
