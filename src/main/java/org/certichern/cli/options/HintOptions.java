package org.certichern.cli.options;

import java.nio.file.Path;
import java.time.Duration;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that tell the reader of a problem what its text does not. */
public final class HintOptions {
  private static final Duration GRACE = Duration.ofMillis(300);

  private final Flag<String> variables;
  private final Flag<Problem.Space> space;
  private final Flag<String> minus;
  private final Flag<String> in;
  private final Flag<String> point;
  private final Flag<String> grading;
  private final Flag<String> ample;
  private final Flag<List<String>> general;
  private final Flag<List<String>> set;
  private final Flag<String> format;
  private final Flag<String> ideal;
  private final Flag<Boolean> run;

  /** Adds the options to a command. */
  public HintOptions(CommandSpec command) {
    variables =
        Flag.text(
            command,
            "--variables",
            "x,y,z",
            "The ambient space's variables, when the input does not say.");
    space =
        Flag.of(
            command,
            "--space",
            "SPACE",
            Problem.Space.class,
            "projective, affine, torus or toric.");
    minus = Flag.text(command, "--minus", "POLYS", "Remove the common zeros of these polynomials.");
    in = Flag.text(command, "--in", "POLYS", "The variety Y from which the set is cut.");
    point = Flag.text(command, "--point", "P", "Rational coordinates, as in 0,1/2,1.");
    grading =
        Flag.text(
            command,
            "--grading",
            "DEGREES",
            "A toric space: a degree for each variable, or a name such as 'P^1 x P^2'.");
    ample = Flag.text(command, "--ample", "CLASS", "Its ample class, as in '(1,1)'.");
    general =
        Flag.texts(
            command,
            "--general",
            "DEGREES",
            "General forms as further generators, as in 2,3 or '(1,1),(0,3)'.");
    set = Flag.texts(command, "--set", "t=1,s=2/3", "Values for parameters.");
    format =
        Flag.of(
            command,
            OptionSpec.builder("--format")
                .paramLabel("DIALECT")
                .completionCandidates(new Dialects()),
            String.class,
            "One of ${COMPLETION-CANDIDATES}. Default: detected.");
    ideal =
        Flag.text(
            command,
            "--ideal",
            "NAME[:LINE]",
            "Which of a file's ideals to read, as it stands on that line.");
    run =
        Flag.toggle(
            command,
            "--run",
            "Let the script's own program run it, and read the ideal from there.");
  }

  /** The names that {@code --format} takes. */
  static final class Dialects implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Dialect.values()).map(Dialect::label).iterator();
    }
  }

  public Hints hints() {
    Hints hints = Hints.NONE.withRun(run.isOn());
    hints = format.isGiven() ? hints.withFormat(format.value()) : hints;
    // The reader splits the list, since it knows ranges and indices.
    hints = variables.isGiven() ? hints.withVariables(List.of(variables.value())) : hints;
    hints = ideal.isGiven() ? hints.withIdeal(ideal.value()) : hints;
    hints = space.isGiven() ? hints.withSpace(space.value()) : hints;
    hints = minus.isGiven() ? hints.withMinus(minus.value()) : hints;
    hints = in.isGiven() ? hints.withIn(in.value()) : hints;
    hints = point.isGiven() ? hints.withPoint(point.value()) : hints;
    hints = grading.isGiven() ? hints.withGrading(grading.value()) : hints;
    hints = ample.isGiven() ? hints.withAmple(ample.value()) : hints;
    hints = general.isGiven() ? hints.withGeneral(String.join(", ", general.value())) : hints;
    return set.isGiven() ? hints.withSet(String.join(", ", set.value())) : hints;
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
