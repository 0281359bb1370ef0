package org.certichern.cli.validate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.certichern.BadInputException;
import org.certichern.Certichern;
import org.certichern.Invariant;
import org.certichern.NoAnswerException;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Question;
import org.certichern.RejectedException;
import org.certichern.Result;
import org.certichern.algebra.Deadline;
import org.certichern.cli.options.InputOptions;
import org.certichern.cli.options.RunOptions;
import org.certichern.cli.output.CertificateStore;
import org.certichern.cli.output.Json;
import org.certichern.cli.output.ProgressDisplay;
import org.certichern.cli.output.Report;
import org.certichern.run.Backstop;
import org.certichern.validate.Claim;
import org.certichern.validate.ToolRuns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Confirms or refutes somebody else's answer by a proof. See docs/cli.md#validate. */
@Command(name = "validate", description = "Confirm or refute a given answer, or another tool's.")
public final class ValidateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  /** What a user may claim. Each has a flag, which {@link #create} adds. */
  private static final List<Invariant> CLAIMED =
      List.of(
          Invariant.EULER,
          Invariant.CSM,
          Invariant.SEGRE,
          Invariant.MATHER,
          Invariant.POLAR,
          Invariant.ED_DEGREE,
          Invariant.MULTIPLICITY,
          Invariant.EULER_OBSTRUCTION,
          Invariant.ML_DEGREE);

  @Mixin private ToolOptions tool;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--certificate",
      paramLabel = "PATH",
      description = "Where the certificate goes. Default: under certificates/.")
  private @Nullable Path certificate;

  @Mixin private final CommandSpec runFlags = CommandSpec.create();
  private final RunOptions run = new RunOptions(runFlags);

  @Mixin private final CommandSpec inputFlags = CommandSpec.create();
  private final InputOptions input = new InputOptions(inputFlags);

  private ValidateCommand() {}

  public static CommandLine create() {
    CommandLine line = new CommandLine(new ValidateCommand());
    for (Invariant invariant : CLAIMED) {
      String label = invariant.isClass() ? "CLASS" : invariant.isNumber() ? "N" : "LIST";
      line.getCommandSpec()
          .addOption(
              OptionSpec.builder(
                      invariant == Invariant.EULER
                          ? new String[] {"--euler", "--chi"}
                          : new String[] {flag(invariant)})
                  .type(String.class)
                  .paramLabel(label)
                  .description(invariant.title() + ", as claimed.")
                  .build());
    }
    return line;
  }

  private static String flag(Invariant invariant) {
    return "--" + invariant.key().replace("euler_", "").replace('_', '-');
  }

  private @Nullable String given(Invariant invariant) {
    return spec.findOption(flag(invariant)).getValue();
  }

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Invariant invariant = invariant();
    Problem problem = input.read(err, run.deadline());
    CertificateStore store = new CertificateStore(certificate, input.file(), err);
    List<Claim> claims = tool.isChosen() ? List.of() : List.of(claim(invariant, problem));
    List<String> warnings = tool.isChosen() ? tool.check(problem) : List.of();
    Report.remark(err, "warning", warnings);
    // One recorded seed repeats both the proof and the tool's runs.
    Options unseeded = run.options();
    Options options =
        unseeded.withSeed(unseeded.seed().orElse(new SplittableRandom().nextLong(1L << 53)));

    // The JSON of --euler has the keys of the command euler, and those need the class.
    boolean keys =
        json
            && spec.commandLine().getParseResult().originalArgs().stream()
                .anyMatch(word -> word.matches("--euler(=.*)?"));
    Question question = keys ? Question.CSM : Question.of(invariant);

    ToolRuns runs = null;
    Result result = null;
    AtomicBoolean needless = new AtomicBoolean();
    try (ProgressDisplay display = ProgressDisplay.open()) {
      Options own =
          (tool.isChosen() ? options : options.withListener(display))
              .withCancellation(() -> needless.get() || options.cancellation().getAsBoolean());
      // Side by side, the proof and the tool can each have the whole of the time limit.
      Backstop<Result> proof = new Backstop<>(() -> Certichern.compute(question, problem, own));
      if (tool.isChosen()) {
        runs = tool.run(problem, options, display);
        claims = runs.claims();
        display.report("proving", 0, 0);
      }
      result = claims.isEmpty() ? null : proof.await(Deadline.never());
    } catch (NoAnswerException e) {
      err.println("certichern: " + e.getMessage());
    } catch (RejectedException e) {
      // Its own exit code, 1, would read as a refutation of the user's claim.
      err.println("certichern: " + e.getMessage());
      store.keep(e);
    } finally {
      needless.set(true);
    }
    Report.remark(err, "warning", result == null ? List.of() : result.warnings());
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
    List<Invariant> claimed =
        CLAIMED.stream().filter(invariant -> given(invariant) != null).toList();
    if (claimed.size() + (tool.isChosen() ? 1 : 0) != 1) {
      String flags = CLAIMED.stream().map(ValidateCommand::flag).collect(Collectors.joining(", "));
      throw new BadInputException("give exactly one of " + flags + " and --tool");
    }
    return tool.isChosen() ? tool.invariant() : claimed.get(0);
  }

  private Claim claim(Invariant invariant, Problem problem) {
    try {
      return Claim.read(invariant, Objects.requireNonNull(given(invariant)), problem);
    } catch (BadInputException e) {
      throw new BadInputException(flag(invariant) + ": " + e.getMessage(), e);
    }
  }
}
