package org.certichern.cli.validate;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.Value;
import org.certichern.cli.output.Exit;
import org.certichern.cli.output.Report;
import org.certichern.peers.PeerAnswer;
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
    return fields;
  }

  private Map<String, @Nullable Object> json(ToolRuns runs) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("name", runs.tool().label());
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
    fields.put("claimed", claim.json());
    if (result != null) {
      fields.put("differences", claim.differencesJson(actual()));
    }
  }

  void print(PrintWriter out) {
    out.println(verdict() + ": " + reason());
    for (Claim claim : claims.stream().distinct().toList()) {
      String times = tool == null ? "" : " (" + runs(Collections.frequency(claims, claim)) + ")";
      row(
          out,
          tool == null ? "Claimed" : tool.tool().title() + " says",
          Value.of(invariant, claim.value()) + times);
      printDifferences(out, claim);
    }
    List<String> failures = failures();
    for (String failure : failures.stream().distinct().toList()) {
      String times = runs(Collections.frequency(failures, failure));
      row(out, "No answer", failure + " (" + times + ")");
    }
    if (result != null) {
      Report.print(out, result, invariant, certificate);
    }
  }

  private void printDifferences(PrintWriter out, Claim claim) {
    if (result == null || !invariant.isClass()) {
      return;
    }
    for (Claim.Difference d : claim.differences(actual())) {
      String values = d.claimed() + ", but " + result.status().label() + " " + d.actual();
      row(out, "  at h^" + d.power(), values);
    }
  }

  private String reason() {
    if (tool != null && claims.isEmpty()) {
      return tool.title() + " gave no answer";
    }
    if (result == null) {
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
      if (answer.value().isEmpty()) {
        failures.add(answer.status().label() + ": " + answer.detail());
      }
    }
    return failures;
  }

  private static void row(PrintWriter out, String title, String value) {
    out.printf("%-22s%s%n", title, value);
  }

  private static String runs(int count) {
    return count + (count == 1 ? " run" : " runs");
  }

  private boolean isProved() {
    return result != null && result.status() == Status.PROVED;
  }

  private int agreeing() {
    return Collections.frequency(claims, new Claim(invariant, actual()));
  }

  /** Returns our value; an empty list if there is none. */
  private List<BigInteger> actual() {
    return result == null ? List.of() : result.claim().getOrDefault(invariant, List.of());
  }
}
