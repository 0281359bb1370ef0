package org.certichern.cli.options;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.certichern.BadInputException;
import org.certichern.Hints;
import org.certichern.Problem;
import org.certichern.algebra.Deadline;
import org.certichern.cli.output.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Where a command's problem comes from: FILE or {@code -e}, and how to read it. */
public final class InputOptions {
  private final Flag<Path> file;
  private final Flag<String> expression;
  private final HintOptions hints;

  /** Adds the options to a command. */
  public InputOptions(CommandSpec command) {
    PositionalParamSpec positional =
        PositionalParamSpec.builder()
            .index("0")
            .arity("0..1")
            .paramLabel("FILE")
            .type(Path.class)
            .description("The problem; - for standard input.")
            .build();
    command.addPositional(positional);
    file = new Flag<>(positional);
    expression =
        Flag.of(
            command,
            OptionSpec.builder("-e", "--expression").paramLabel("POLYS"),
            String.class,
            "The problem itself, in place of FILE, as in -e 'x*y, y*z'.");
    hints = new HintOptions(command);
  }

  /** Reads the problem, and prints what the reader assumed. */
  public Problem read(PrintWriter err, Deadline deadline) {
    Path path = file.get();
    String text = expression.get();
    Problem problem;
    if (path != null && text == null) {
      problem = hints.read(path, deadline);
    } else if (path == null && text != null) {
      problem = hints.read(deadline, given -> Problem.parse(text, "-e", given));
    } else if (path == null && hints.hints().texts().containsKey(Hints.Key.GENERAL)) {
      // General forms need no polynomial beside them.
      problem = hints.read(deadline, given -> Problem.parse("0", "--general", given));
    } else {
      throw new BadInputException(
          path == null ? "give a FILE, - for standard input, or -e" : "give FILE or -e, not both");
    }
    Report.remark(err, "note", problem.notes());
    return problem;
  }

  /** Returns the problem's file, unless it comes from elsewhere. */
  public @Nullable Path file() {
    Path path = file.get();
    return path == null || HintOptions.isStandardInput(path) ? null : path;
  }
}
