package org.certichern.cli.options;

import java.nio.file.Path;
import java.util.List;
import org.certichern.Hints;
import org.certichern.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that tell the reader of a problem what its text does not. A picocli mixin. */
public final class HintOptions {
  @Option(
      names = "--variables",
      paramLabel = "x,y,z",
      description = "The ambient space's variables, when the input does not say.")
  private @Nullable String variables;

  @Option(names = "--space", paramLabel = "SPACE", description = "projective, affine or torus.")
  private Problem.@Nullable Space space;

  @Option(
      names = "--minus",
      paramLabel = "POLYS",
      description = "Remove the common zeros of these polynomials.")
  private @Nullable String minus;

  @Option(
      names = "--format",
      paramLabel = "DIALECT",
      description =
          "plain, json, macaulay2, singular, sage, magma, mathematica, msolve or latex."
              + " Default: detected.")
  private @Nullable String format;

  @Option(names = "--ideal", paramLabel = "NAME", description = "Which of a file's ideals to read.")
  private @Nullable String ideal;

  public Hints hints() {
    // The reader splits the list, since it knows ranges and indices.
    Hints hints = Hints.NONE;
    hints = format == null ? hints : hints.withFormat(format);
    hints = variables == null ? hints : hints.withVariables(List.of(variables));
    hints = ideal == null ? hints : hints.withIdeal(ideal);
    hints = minus == null ? hints : hints.withMinus(minus);
    return space == null ? hints : hints.withSpace(space);
  }

  /** Reads a file, or standard input for {@code -}. */
  public Problem read(Path file) {
    return isStandardInput(file)
        ? Problem.read(System.in, "standard input", hints())
        : Problem.read(file, hints());
  }

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }
}
