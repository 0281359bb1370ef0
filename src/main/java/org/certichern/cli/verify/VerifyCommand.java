package org.certichern.cli.verify;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.certichern.BadInputException;
import org.certichern.Hints;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.Value;
import org.certichern.algebra.Deadline;
import org.certichern.check.Verdict;
import org.certichern.cli.options.HintOptions;
import org.certichern.cli.output.Exit;
import org.certichern.cli.output.Json;
import org.certichern.cli.output.Report;
import org.certichern.run.Conclusion;
import org.certichern.statement.Scope;
import org.certichern.statement.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the checker on a stored certificate. */
@Command(name = "verify", description = "Check a certificate, and print what it proves.")
public final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CERTIFICATE", description = "Perhaps gzipped; - for standard input.")
  private Path certificate;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Also reject the certificate unless it is about this problem.")
  private @Nullable Path input;

  @Mixin private final CommandSpec hintsFlags = CommandSpec.create();
  private final HintOptions hints = new HintOptions(hintsFlags);
  @Mixin private LimitOptions limits;

  @Override
  public Integer call() {
    Problem wanted = wanted();
    Verdict verdict = limits.check(certificate);
    if (verdict.exitCode() == Exit.REJECTED || verdict.exitCode() == Exit.NO_ANSWER) {
      refuse(verdict.status(), verdict.message());
      return verdict.exitCode();
    }
    try {
      Optional<String> difference =
          wanted == null
              ? Optional.empty()
              : limits.within(
                  () ->
                      Conclusion.difference(
                          verdict.statement(), Conclusion.keys(verdict), wanted.statement()));
      if (difference.isPresent()) {
        refuse(
            Verdict.Status.REJECTED,
            "the certificate is about another problem than " + input + ": " + difference.get());
        return Exit.REJECTED;
      }
      spec.commandLine()
          .getOut()
          .print(limits.within(() -> json ? Json.write(fields(verdict)) + "\n" : text(verdict)));
      return verdict.exitCode();
    } catch (Deadline.Expired e) {
      refuse(Verdict.Status.LIMIT, LimitOptions.late().message());
      return Exit.NO_ANSWER;
    }
  }

  private String text(Verdict verdict) {
    return verdict.describe()
        + scope(verdict).stream().map(sentence -> sentence + "\n").collect(Collectors.joining())
        + (input == null ? "" : "The statement is that of " + input + ".\n");
  }

  private static List<String> scope(Verdict verdict) {
    return Scope.of(verdict.statement(), Conclusion.keys(verdict), verdict.claim());
  }

  private @Nullable Problem wanted() {
    if (input == null) {
      if (!hints.hints().equals(Hints.NONE)) {
        throw new BadInputException("the options for reading a problem need --input");
      }
      return null;
    }
    if (HintOptions.isStandardInput(input) && HintOptions.isStandardInput(certificate)) {
      throw new BadInputException("only one of CERTIFICATE and --input can be standard input");
    }
    Problem problem = hints.read(input, limits.deadline());
    Report.remark(spec.commandLine().getErr(), "note", problem.notes());
    return problem;
  }

  private void refuse(Verdict.Status status, String message) {
    String refusal = status.word() + ": " + message;
    spec.commandLine().getOut().println(json ? Json.write(head(status, message)) : refusal);
  }

  private Map<String, @Nullable Object> head(Verdict.Status status, String message) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("status", status.word());
    fields.put("message", message);
    fields.put("certificate", certificate);
    return fields;
  }

  private Map<String, @Nullable Object> fields(Verdict verdict) {
    Map<String, @Nullable Object> fields = head(verdict.status(), verdict.message());
    fields.putAll(Spelling.fields(verdict.statement()));
    fields.put("n", verdict.statement().n());
    fields.put("statement", Spelling.fields(verdict.statement()));
    Map<String, Object> claim = Conclusion.claim(verdict);
    for (Invariant invariant : Invariant.values()) {
      if (claim.containsKey(invariant.key())) {
        fields.put(invariant.key(), Value.of(invariant, claim.get(invariant.key())));
      }
    }
    Report.putBounds(fields, verdict.bounds());
    fields.put("notes", scope(verdict));
    if (verdict.status() == Verdict.Status.PROBABLE) {
      Map<String, String> bound = new LinkedHashMap<>();
      bound.put("paper", verdict.paperBound().orElseThrow());
      bound.put("sharp", verdict.sharpBound().orElseThrow());
      fields.put("failure_bound", bound);
    }
    return fields;
  }
}
