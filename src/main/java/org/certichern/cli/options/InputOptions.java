package org.certichern.cli.options;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.certichern.BadInputException;
import org.certichern.Hints;
import org.certichern.Problem;
import org.certichern.algebra.Deadline;
import org.certichern.cli.output.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Where a command's problem comes from: FILE or {@code -e}, and how to read it. A picocli mixin.
 */
public final class InputOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The problem; - for standard input.")
  private @Nullable Path file;

  @Option(
      names = {"-e", "--expression"},
      paramLabel = "POLYS",
      description = "The problem itself, in place of FILE, as in -e 'x*y, y*z'.")
  private @Nullable String expression;

  @Mixin private HintOptions hints;

  /** Reads the problem, and prints what the reader assumed. */
  public Problem read(PrintWriter err, Deadline deadline) {
    Problem problem;
    if (file != null && expression == null) {
      problem = hints.read(file, deadline);
    } else if (file == null && expression != null) {
      String text = expression;
      problem = hints.read(deadline, given -> Problem.parse(text, "-e", given));
    } else if (file == null && hints.hints().texts().containsKey(Hints.Key.GENERAL)) {
      // General forms need no polynomial beside them.
      problem = hints.read(deadline, given -> Problem.parse("0", "--general", given));
    } else {
      throw new BadInputException(
          file == null ? "give a FILE, - for standard input, or -e" : "give FILE or -e, not both");
    }
    Report.remark(err, "note", problem.notes());
    return problem;
  }

  /** Returns the problem's file, unless it comes from elsewhere. */
  public @Nullable Path file() {
    return file == null || HintOptions.isStandardInput(file) ? null : file;
  }
}
