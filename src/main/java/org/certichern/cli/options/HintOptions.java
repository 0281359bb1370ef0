package org.certichern.cli.options;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.certichern.Hints;
import org.certichern.NoAnswerException;
import org.certichern.Problem;
import org.certichern.algebra.Deadline;
import org.certichern.input.Dialect;
import org.certichern.run.Backstop;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that tell the reader of a problem what its text does not. A picocli mixin. */
public final class HintOptions {
  private static final Duration GRACE = Duration.ofMillis(300);

  @Option(
      names = "--variables",
      paramLabel = "x,y,z",
      description = "The ambient space's variables, when the input does not say.")
  private @Nullable String variables;

  @Option(
      names = "--space",
      paramLabel = "SPACE",
      description = "projective, affine, torus or toric.")
  private Problem.@Nullable Space space;

  @Option(
      names = "--minus",
      paramLabel = "POLYS",
      description = "Remove the common zeros of these polynomials.")
  private @Nullable String minus;

  @Option(
      names = "--in",
      paramLabel = "POLYS",
      description = "The variety Y from which the set is cut.")
  private @Nullable String in;

  @Option(names = "--point", paramLabel = "P", description = "Rational coordinates, as in 0,1/2,1.")
  private @Nullable String point;

  @Option(
      names = "--grading",
      paramLabel = "DEGREES",
      description = "A toric space: a degree for each variable, or a name such as 'P^1 x P^2'.")
  private @Nullable String grading;

  @Option(names = "--ample", paramLabel = "CLASS", description = "Its ample class, as in '(1,1)'.")
  private @Nullable String ample;

  @Option(
      names = "--general",
      paramLabel = "DEGREES",
      description = "General forms as further generators, as in 2,3 or '(1,1),(0,3)'.")
  private List<String> general = new ArrayList<>();

  @Option(names = "--set", paramLabel = "t=1,s=2/3", description = "Values for parameters.")
  private List<String> set = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "DIALECT",
      completionCandidates = Dialects.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: detected.")
  private @Nullable String format;

  @Option(
      names = "--ideal",
      paramLabel = "NAME[:LINE]",
      description = "Which of a file's ideals to read, as it stands on that line.")
  private @Nullable String ideal;

  @Option(
      names = "--run",
      description = "Let the script's own program run it, and read the ideal from there.")
  private boolean run;

  /** The names that {@code --format} takes. */
  static final class Dialects implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Dialect.values()).map(Dialect::label).iterator();
    }
  }

  public Hints hints() {
    Hints hints = Hints.NONE.withRun(run);
    hints = format == null ? hints : hints.withFormat(format);
    // The reader splits the list, since it knows ranges and indices.
    hints = variables == null ? hints : hints.withVariables(List.of(variables));
    hints = ideal == null ? hints : hints.withIdeal(ideal);
    hints = space == null ? hints : hints.withSpace(space);
    hints = minus == null ? hints : hints.withMinus(minus);
    hints = in == null ? hints : hints.withIn(in);
    hints = point == null ? hints : hints.withPoint(point);
    hints = grading == null ? hints : hints.withGrading(grading);
    hints = ample == null ? hints : hints.withAmple(ample);
    hints = general.isEmpty() ? hints : hints.withGeneral(String.join(", ", general));
    return set.isEmpty() ? hints : hints.withSet(String.join(", ", set));
  }

  /** Reads a file, or standard input for {@code -}. */
  public Problem read(Path file, Deadline deadline) {
    return read(
        deadline,
        hints ->
            isStandardInput(file)
                ? Problem.read(System.in, "standard input", hints)
                : Problem.read(file, hints));
  }

  /**
   * Gives the reader a moment past the deadline, so that even a limit of 0 finds a typing error.
   */
  Problem read(Deadline deadline, Function<Hints, Problem> reader) {
    Deadline soft = Backstop.after(deadline, GRACE);
    Hints hints = hints().withCancellation(soft::isOver);
    try {
      return Backstop.call(Backstop.after(soft, GRACE), () -> reader.apply(hints));
    } catch (Deadline.Expired e) {
      throw new NoAnswerException(
          "the time limit or an interrupt came while the problem was being read");
    }
  }

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }
}
