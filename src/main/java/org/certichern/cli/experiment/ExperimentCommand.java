package org.certichern.cli.experiment;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.certichern.BadInputException;
import org.certichern.Certichern;
import org.certichern.Invariant;
import org.certichern.NoAnswerException;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.RejectedException;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.cli.options.InputOptions;
import org.certichern.cli.options.RunOptions;
import org.certichern.cli.output.AtomicFile;
import org.certichern.cli.output.CertificateStore;
import org.certichern.cli.output.Exit;
import org.certichern.cli.output.Json;
import org.certichern.cli.output.OutputFile;
import org.certichern.cli.output.ProgressDisplay;
import org.certichern.cli.output.Report;
import org.certichern.cli.output.Text;
import org.certichern.experiment.Experiment;
import org.certichern.experiment.Misses;
import org.certichern.experiment.Plot;
import org.certichern.experiment.Summary;
import org.certichern.experiment.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Repeats the paper's Table 3.3 for any ideal. See docs/bounds.md. */
@Command(name = "experiment", description = "Count the wrong Segre classes among single trials.")
public final class ExperimentCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private final CommandSpec inputFlags = CommandSpec.create();
  private final InputOptions input = new InputOptions(inputFlags);

  @Option(
      names = "--primes",
      paramLabel = "P",
      split = ",",
      defaultValue = "317,1021,3301,5743,9001,19301,25073,27077,32749",
      description = "Separated by commas. Default: the paper's nine, from 317 to 32749.")
  private List<BigInteger> primes = List.of();

  @Option(names = "--trials", paramLabel = "N", description = "At each prime. Default: 2000.")
  private int trials = 2000;

  @Option(
      names = "--csv",
      paramLabel = "PATH",
      description = "Where the rows go. Default: a new file under experiments/.")
  private @Nullable Path csv;

  @Option(
      names = "--svg",
      paramLabel = "PATH",
      description = "Where the plot goes. Default: a new file under experiments/.")
  private @Nullable Path svg;

  @Option(
      names = "--certificate",
      paramLabel = "PATH",
      description = "Where the proof of the class goes. Default: under certificates/.")
  private @Nullable Path certificate;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private final CommandSpec runFlags = CommandSpec.create();
  private final RunOptions run = new RunOptions(runFlags);

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    checkOptions();
    CertificateStore store = new CertificateStore(certificate, input.file(), err);
    Deadline deadline = run.deadline();
    Problem problem = input.read(err, deadline);
    Options options = run.options();
    Result proof = prove(problem, options, store);
    Path saved = store.save(problem, proof);

    Experiment experiment =
        new Experiment(problem.statement().closed(), proof.degrees(), proof.seed());
    Summary summary;
    try (ProgressDisplay display = ProgressDisplay.open()) {
      summary =
          experiment.run(
              primes,
              trials,
              options.threads(),
              deadline,
              (prime, done) -> display.report("modulo " + prime, done, trials));
    }
    if (summary.rows().isEmpty()) {
      throw new NoAnswerException("stopped before a trial had ended");
    }

    String stem = freeStem();
    Path rows = write(csv == null ? Path.of(stem + ".csv") : csv, Tables.csv(summary));
    Path plot =
        write(
            svg == null ? Path.of(stem + ".svg") : svg,
            Plot.svg("Single trials on " + name(), summary));
    if (json) {
      Map<String, @Nullable Object> fields = Report.json(problem, proof, saved);
      fields.put("sliced", experiment.sliced());
      fields.put("rows", summary.rows().stream().map(ExperimentCommand::fields).toList());
      fields.put("complete", summary.complete());
      fields.put("faults", summary.faults());
      fields.put("csv", rows);
      fields.put("svg", plot);
      out.println(Json.write(fields));
    } else {
      print(out, proof, experiment, summary);
      out.println("seed: " + proof.seed());
      printPath(out, "certificate", saved);
      printPath(out, "csv", rows);
      printPath(out, "svg", plot);
    }
    summary.faults().forEach(fault -> err.println("certichern: " + fault));
    if (!summary.complete()) {
      err.println("certichern: stopped early; the rows hold the trials that had ended");
    }
    if (!summary.faults().isEmpty()) {
      return Exit.REJECTED;
    }
    int code = summary.complete() ? Exit.OK : Exit.NO_ANSWER;
    return rows == null || plot == null ? Exit.USAGE : store.exitCode(code);
  }

  private void checkOptions() {
    if (trials < 1) {
      throw new BadInputException("--trials must be at least 1");
    }
    if (primes.isEmpty()) {
      throw new BadInputException("--primes needs at least one prime");
    }
    // The library's own test of a prime, with its messages.
    primes = primes.stream().map(p -> Options.DEFAULT.withPrime(p).prime().orElseThrow()).toList();
    if (primes.stream().distinct().count() < primes.size()) {
      throw new BadInputException("--primes has a prime twice");
    }
    OutputFile.check("--csv", csv, input.file(), certificate);
    OutputFile.check("--svg", svg, input.file(), certificate, csv);
  }

  private static Result prove(Problem problem, Options options, CertificateStore store) {
    if (problem.space() == Problem.Space.TORIC
        || !problem.general().isEmpty()
        || !problem.in().isEmpty()) {
      throw new BadInputException("an experiment needs explicit equations in P^n, and no --in");
    }
    Ideal ideal = problem.statement().closed();
    if (problem.isClosed() && (ideal.isTrivial() || ideal.n() == 0)) {
      throw new BadInputException(
          "there is nothing to slice: a trial needs two variables, a generator and no constant");
    }
    Result result;
    try (ProgressDisplay display = ProgressDisplay.open()) {
      result = Certichern.segre(problem, options.withListener(display));
    } catch (RejectedException e) {
      store.keep(e);
      throw e;
    }
    if (result.status() != Status.PROVED) {
      throw new NoAnswerException("the Segre class was not proved, so no trial can be judged");
    }
    return result;
  }

  private String name() {
    Path file = input.file();
    return file == null ? "problem" : String.valueOf(file.getFileName());
  }

  /** Returns a path without its ending, such that no earlier experiment is overwritten. */
  private String freeStem() {
    String base = name().replaceFirst("(?<=.)\\.[^.]*$", "");
    String stem = Path.of("experiments", base).toString();
    String free = stem;
    for (int k = 2;
        Files.exists(Path.of(free + ".csv")) || Files.exists(Path.of(free + ".svg")); ) {
      free = stem + "-" + k++;
    }
    return free;
  }

  /** Returns null if the file cannot be written, so that the table is still printed. */
  private @Nullable Path write(Path path, String text) {
    try {
      AtomicFile.write(path, text);
      return path;
    } catch (IOException e) {
      spec.commandLine()
          .getErr()
          .println("certichern: cannot write " + path + ": " + Text.cause(e));
      return null;
    }
  }

  private static void print(PrintWriter out, Result proof, Experiment experiment, Summary summary) {
    out.println("proved Segre class: " + proof.value(Invariant.SEGRE));
    out.println("proved projective degrees: " + proof.value(Invariant.DEGREES));
    out.println(
        "each trial computes: "
            + String.join(", ", experiment.sliced().stream().map(i -> "g" + i).toList()));
    out.println(Tables.text(summary));
    if (summary.faults().isEmpty()) {
      out.println(
          "No count exceeded a proved degree. "
              + (summary.tests() == 0
                  ? "Both bounds are void at these primes, so neither was tested."
                  : "The misses are plausible under every bound that is not void."));
    } else {
      out.println("FAILED: the trials contradict a proved degree or a bound.");
    }
    out.println("Both bounds assume a lucky prime: one at which the ideal keeps its degrees.");
  }

  private static void printPath(PrintWriter out, String label, @Nullable Path path) {
    if (path != null) {
      out.println(label + ": " + path);
    }
  }

  private static Map<String, Object> fields(Misses row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("prime", row.prime());
    fields.put("quantity", row.quantity());
    fields.put("trials", row.trials());
    fields.put("wrong", row.wrong());
    fields.put("infinite", row.infinite());
    fields.put("failure_bound", Report.json(new Result.FailureBound(row.paper(), row.sharp())));
    fields.put(
        "tail", row.tail(row.sharp().compareTo(row.paper()) < 0 ? row.sharp() : row.paper()));
    return fields;
  }
}
