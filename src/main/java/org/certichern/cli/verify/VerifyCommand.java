package org.certichern.cli.verify;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.certichern.BadInputException;
import org.certichern.Hints;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.check.Verdict;
import org.certichern.cli.options.HintOptions;
import org.certichern.cli.output.Exit;
import org.certichern.cli.output.Json;
import org.certichern.cli.output.Report;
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

  @Mixin private HintOptions hints;
  @Mixin private LimitOptions limits;

  @Override
  public Integer call() {
    Problem wanted = wanted();
    Verdict verdict = limits.check(certificate);
    if (verdict.exitCode() == Exit.REJECTED || verdict.exitCode() == Exit.NO_ANSWER) {
      refuse(verdict.status(), verdict.message());
      return verdict.exitCode();
    }
    Verdict.Statement said = verdict.statement();
    Problem stated = Problem.stated(said.space(), said.variables(), said.ideal(), said.minus());
    Optional<String> difference = wanted == null ? Optional.empty() : stated.difference(wanted);
    if (difference.isPresent()) {
      refuse(
          Verdict.Status.REJECTED,
          "the certificate is about another problem than " + input + ": " + difference.get());
      return Exit.REJECTED;
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.write(fields(verdict, stated)));
    } else {
      out.print(verdict.describe());
      if (wanted != null) {
        out.println("The statement is that of " + input + ".");
      }
    }
    return verdict.exitCode();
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
    Problem problem = hints.read(input);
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

  private Map<String, @Nullable Object> fields(Verdict verdict, Problem stated) {
    Map<String, @Nullable Object> fields = head(verdict.status(), verdict.message());
    fields.put("variables", stated.variables());
    fields.put("n", stated.n());
    fields.put("space", stated.space().label());
    fields.put("ideal", verdict.statement().ideal());
    fields.put("minus", verdict.statement().minus());
    for (Invariant invariant : Invariant.values()) {
      List<BigInteger> value = verdict.claim().get(invariant.key());
      if (value != null) {
        fields.put(invariant.key(), invariant.isNumber() ? value.get(0) : value);
      }
    }
    if (verdict.status() == Verdict.Status.PROBABLE) {
      Map<String, String> bound = new LinkedHashMap<>();
      bound.put("paper", verdict.paperBound().orElseThrow());
      bound.put("sharp", verdict.sharpBound().orElseThrow());
      fields.put("failure_bound", bound);
    }
    return fields;
  }
}
