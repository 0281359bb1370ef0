package org.certichern.cli.compute;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.certichern.BadInputException;
import org.certichern.Certichern;
import org.certichern.Invariant;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.Question;
import org.certichern.RejectedException;
import org.certichern.Result;
import org.certichern.cli.options.Flag;
import org.certichern.cli.options.InputOptions;
import org.certichern.cli.output.CertificateStore;
import org.certichern.cli.output.Exit;
import org.certichern.cli.output.Json;
import org.certichern.cli.output.ProgressDisplay;
import org.certichern.cli.output.Report;
import org.certichern.validate.CrossCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The commands that compute and prove. They differ in what they ask for and print first. */
public final class ComputeCommand implements Callable<Integer> {
  private record Job(String name, Question question, Invariant first, String description) {}

  private static final List<Job> JOBS =
      List.of(
          new Job("chi", Question.CHI, Invariant.EULER, "Prove the Euler characteristic alone."),
          new Job("csm", Question.CSM, Invariant.CSM, "Prove the Chern-Schwartz-MacPherson class."),
          new Job(
              "euler",
              Question.CSM,
              Invariant.EULER,
              "The same, with the Euler characteristic first."),
          new Job(
              "segre",
              Question.SEGRE,
              Invariant.SEGRE,
              "Prove the Segre class, or s(X, Y) with --in."),
          new Job("degrees", Question.SEGRE, Invariant.DEGREES, "Prove the projective degrees."),
          new Job(
              "mather",
              Question.MATHER,
              Invariant.MATHER,
              "Prove the Chern-Mather class and the polar degrees."),
          new Job(
              "ed-degree",
              Question.MATHER,
              Invariant.ED_DEGREE,
              "Prove the generic Euclidean distance degree."),
          new Job(
              "multiplicity",
              Question.MULTIPLICITY,
              Invariant.MULTIPLICITY,
              "Prove the multiplicity at --point."),
          new Job(
              "obstruction",
              Question.OBSTRUCTION,
              Invariant.EULER_OBSTRUCTION,
              "Prove the local Euler obstruction at --point."),
          new Job(
              "ml-degree",
              Question.ML_DEGREE,
              Invariant.ML_DEGREE,
              "Prove the maximum likelihood degree."));

  public static final List<String> NAMES = JOBS.stream().map(Job::name).toList();

  private static final Duration LONG = Duration.ofSeconds(2);
  private static final String TRY_CHI =
      "certichern: note: euler proves the whole class; 'certichern chi' proves the Euler"
          + " characteristic alone, and is often far faster";

  private final CommandSpec command;
  private final Flag<Boolean> json;
  private final Flag<Path> certificate;
  private final Flag<Boolean> inline;
  private final InputOptions input;
  private final SearchOptions search;
  private final Flag<Boolean> all;
  private final Flag<Boolean> crossCheck;
  private final Job job;

  private ComputeCommand(Job job) {
    this.job = job;
    command = CommandSpec.wrapWithoutInspection(this).name(job.name());
    command.usageMessage().description(job.description());
    json = Flag.toggle(command, "--json", "Print one JSON object.");
    certificate =
        Flag.of(
            command,
            "--certificate",
            "PATH",
            Path.class,
            "Where it goes, gzipped if PATH ends in .gz. Default: under certificates/.");
    inline =
        Flag.toggle(
            command,
            "--inline-certificate",
            "With --json: write no file, and print the certificate as certificate_text.");
    input = new InputOptions(command);
    search = new SearchOptions(command);
    all =
        Flag.toggle(
            command, "--all", "With c_SM: also the Segre, Chern-Fulton and Milnor classes.");
    crossCheck =
        Flag.toggle(command, "--cross-check", "Run every method that applies, and compare.");
  }

  /** Returns the command with one of the {@link #NAMES}. */
  public static CommandLine named(String name) {
    return new CommandLine(new ComputeCommand(JOBS.get(NAMES.indexOf(name))).command);
  }

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    checkOptions();
    CertificateStore store = new CertificateStore(certificate.get(), input.file(), err);
    Problem problem = input.read(err, search.deadline());
    Options options = search.options().withAll(all.isOn());
    Function<Options, Result> compute = given -> Certichern.compute(job.question(), problem, given);

    CrossCheckReport table = null;
    Result result;
    try (ProgressDisplay display = ProgressDisplay.open()) {
      if (job.name().equals("euler")) {
        display.sayAfter(LONG, err, TRY_CHI);
      }
      if (crossCheck.isOn()) {
        CrossCheck comparison = CrossCheck.run(options.withListener(display), compute);
        table = new CrossCheckReport(comparison);
        result = comparison.answer();
      } else {
        result = compute.apply(display.showing(options, job.first(), err));
      }
    } catch (RejectedException e) {
      store.keep(e);
      throw e;
    }
    Report.remark(err, "warning", result.warnings());
    Path path = inline.isOn() ? null : store.save(problem, result);
    int code = Exit.of(result, options);
    if (table != null && !table.agrees()) {
      table.keepEvidence(problem, store);
      err.println("certichern: the methods disagree");
      code = Exit.REJECTED;
    }

    if (json.isOn()) {
      Map<String, @Nullable Object> fields = Report.json(problem, result, path);
      if (table != null) {
        fields.put("cross_check", table.json());
      }
      if (inline.isOn()) {
        fields.put("certificate_text", new String(CertificateStore.best(result), UTF_8));
      }
      out.println(Json.write(fields));
    } else {
      Report.print(out, result, job.first(), path);
      if (table != null) {
        table.print(out);
      }
    }
    return store.exitCode(code);
  }

  private void checkOptions() {
    if (inline.isOn() && (!json.isOn() || certificate.isGiven())) {
      throw new BadInputException("--inline-certificate needs --json, and takes no --certificate");
    }
    if (all.isOn() && !job.question().invariants().contains(Invariant.EULER)) {
      throw new BadInputException("--all goes with csm, euler and chi");
    }
  }
}
