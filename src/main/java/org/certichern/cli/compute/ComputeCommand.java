package org.certichern.cli.compute;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.certichern.Certichern;
import org.certichern.Invariant;
import org.certichern.Options;
import org.certichern.Problem;
import org.certichern.RejectedException;
import org.certichern.Result;
import org.certichern.cli.options.InputOptions;
import org.certichern.cli.output.CertificateStore;
import org.certichern.cli.output.Exit;
import org.certichern.cli.output.Json;
import org.certichern.cli.output.ProgressDisplay;
import org.certichern.cli.output.Report;
import org.certichern.validate.CrossCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The four commands that compute and prove. They differ in what they ask for and print first. */
public abstract class ComputeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--certificate",
      paramLabel = "PATH",
      description = "Where it goes, gzipped if PATH ends in .gz. Default: under certificates/.")
  private @Nullable Path certificate;

  @Mixin private InputOptions input;
  @Mixin private SearchOptions search;

  @Option(names = "--cross-check", description = "Run every method that applies, and compare.")
  private boolean crossCheck;

  private final Invariant first;

  private ComputeCommand(Invariant first) {
    this.first = first;
  }

  /** A command that gives c_SM. */
  abstract static class OfSet extends ComputeCommand {
    @Option(names = "--all", description = "Also the Segre, Chern-Fulton and Milnor classes.")
    private boolean all;

    private OfSet(Invariant first) {
      super(first);
    }

    @Override
    Result compute(Problem problem, Options options) {
      return Certichern.csm(problem, options.withAll(all));
    }
  }

  @Command(name = "csm", description = "Prove the Chern-Schwartz-MacPherson class.")
  public static final class Csm extends OfSet {
    public Csm() {
      super(Invariant.CSM);
    }
  }

  @Command(name = "euler", description = "Prove the Euler characteristic.")
  public static final class Euler extends OfSet {
    public Euler() {
      super(Invariant.EULER);
    }
  }

  @Command(name = "segre", description = "Prove the Segre class.")
  public static final class Segre extends ComputeCommand {
    public Segre() {
      super(Invariant.SEGRE);
    }
  }

  @Command(name = "degrees", description = "Prove the projective degrees.")
  public static final class Degrees extends ComputeCommand {
    public Degrees() {
      super(Invariant.DEGREES);
    }
  }

  Result compute(Problem problem, Options options) {
    return Certichern.segre(problem, options);
  }

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    CertificateStore store = new CertificateStore(certificate, input.file(), err);
    Problem problem = input.read(err);
    Options options = search.options();
    CrossCheck comparison = null;
    Result result;
    try (ProgressDisplay display = ProgressDisplay.open()) {
      if (crossCheck) {
        comparison = CrossCheck.run(options.withListener(display), o -> compute(problem, o));
        result = comparison.answer();
      } else {
        result = compute(problem, options.withListener(display));
      }
    } catch (RejectedException e) {
      store.keep(e);
      throw e;
    }
    Report.remark(err, "warning", result.warnings());
    Path path = store.save(result);
    int code = Exit.of(result, options);
    CrossCheckReport table = comparison == null ? null : new CrossCheckReport(comparison);
    if (table != null && !table.agrees()) {
      table.keepEvidence(store);
      err.println("certichern: the methods disagree");
      code = Exit.REJECTED;
    }
    if (json) {
      Map<String, @Nullable Object> fields = Report.json(problem, result, path);
      if (table != null) {
        fields.put("cross_check", table.json());
      }
      out.println(Json.write(fields));
    } else {
      Report.print(out, result, first, path);
      if (table != null) {
        table.print(out);
      }
    }
    return store.exitCode(code);
  }
}
