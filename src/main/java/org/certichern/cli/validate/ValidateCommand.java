package org.certichern.cli.validate;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.certichern.BadInputException;
import org.certichern.Certichern;
import org.certichern.Invariant;
import org.certichern.NoAnswerException;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.RejectedException;
import org.certichern.Result;
import org.certichern.cli.options.InputOptions;
import org.certichern.cli.options.RunOptions;
import org.certichern.cli.output.CertificateStore;
import org.certichern.cli.output.Json;
import org.certichern.cli.output.ProgressDisplay;
import org.certichern.cli.output.Report;
import org.certichern.input.Input;
import org.certichern.input.InputException;
import org.certichern.validate.Claim;
import org.certichern.validate.ToolRuns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Confirms or refutes somebody else's answer by a proof. See docs/cli.md#validate. */
@Command(name = "validate", description = "Confirm or refute a given answer, or another tool's.")
public final class ValidateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--csm",
      paramLabel = "CLASS",
      description = "A claimed c_SM class, as Macaulay2, Singular or Sage print it, or as a list.")
  private @Nullable String csm;

  @Option(names = "--segre", paramLabel = "CLASS", description = "A claimed Segre class.")
  private @Nullable String segre;

  @Option(names = "--euler", paramLabel = "N", description = "A claimed Euler characteristic.")
  private @Nullable BigInteger euler;

  @Mixin private ToolOptions tool;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--certificate",
      paramLabel = "PATH",
      description = "Where the certificate goes. Default: under certificates/.")
  private @Nullable Path certificate;

  @Mixin private RunOptions run;

  @Mixin private InputOptions input;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Invariant invariant = invariant();
    Problem problem = input.read(err, run.deadline());
    if (invariant == Invariant.SEGRE && !problem.isClosed()) {
      throw new BadInputException("only a closed subscheme of projective space has a Segre class");
    }
    CertificateStore store = new CertificateStore(certificate, input.file(), err);
    // One recorded seed repeats both the proof and the tool's runs.
    Options options = run.options();
    options = options.withSeed(options.seed().orElse(new SplittableRandom().nextLong(1L << 53)));

    ToolRuns runs = null;
    if (tool.isChosen()) {
      try (ProgressDisplay display = ProgressDisplay.open()) {
        runs = tool.run(problem, options.withListener(display));
      }
    }
    List<Claim> claims = runs != null ? runs.claims() : List.of(claim(invariant, problem.n()));
    Result result = claims.isEmpty() ? null : prove(problem, invariant, options, store, err);
    Path saved = result == null ? null : store.save(problem, result);

    ValidationReport validation =
        new ValidationReport(problem, invariant, claims, runs, result, saved);
    if (json) {
      out.println(Json.write(validation.json()));
    } else {
      validation.print(out);
    }
    return store.exitCode(validation.exitCode());
  }

  private Invariant invariant() {
    long given = Stream.of(csm, segre, euler).filter(Objects::nonNull).count();
    if (given + (tool.isChosen() ? 1 : 0) != 1) {
      throw new BadInputException("give exactly one of --csm, --segre, --euler and --tool");
    }
    if (tool.isChosen()) {
      return tool.invariant();
    }
    return csm != null ? Invariant.CSM : segre != null ? Invariant.SEGRE : Invariant.EULER;
  }

  private Claim claim(Invariant invariant, int n) {
    if (euler != null) {
      return new Claim(invariant, List.of(euler));
    }
    try {
      return new Claim(invariant, Input.readClass(Objects.requireNonNullElse(csm, segre), n));
    } catch (InputException e) {
      throw new BadInputException("--" + invariant.key() + ": " + e.reason(), e);
    }
  }

  /** Returns null, and says why, if there is no answer: the tool's runs are still worth showing. */
  private static @Nullable Result prove(
      Problem problem,
      Invariant invariant,
      Options options,
      CertificateStore store,
      PrintWriter err) {
    Result result;
    try (ProgressDisplay display = ProgressDisplay.open()) {
      result =
          invariant == Invariant.SEGRE
              ? Certichern.segre(problem, options.withListener(display))
              : Certichern.csm(problem, options.withListener(display));
    } catch (NoAnswerException e) {
      err.println("certichern: " + e.getMessage());
      return null;
    } catch (RejectedException e) {
      // Its own exit code, 1, would read as a refutation of the user's claim.
      err.println("certichern: " + e.getMessage());
      store.keep(e);
      return null;
    }
    Report.remark(err, "warning", result.warnings());
    return result;
  }
}
