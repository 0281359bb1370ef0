package org.certichern;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What the reader of a problem is told beside the text. Null leaves the matter to the text.
 *
 * @param format the dialect, such as {@code macaulay2}
 * @param variables the ambient space's variables
 * @param ideal which ideal to read, among several: {@code NAME} or {@code NAME:LINE}
 * @param minus polynomials whose common zeros are removed, separated by commas
 * @param texts the further hints, each as on the command line
 * @param run whether the script's own program may run it; a script is code, so trust it first
 * @param cancellation ends the reading, with a {@link NoAnswerException}, once it holds
 */
public record Hints(
    @Nullable String format,
    @Nullable List<String> variables,
    @Nullable String ideal,
    Problem.@Nullable Space space,
    @Nullable String minus,
    Map<Hints.Key, String> texts,
    boolean run,
    @Nullable BooleanSupplier cancellation) {

  /** A hint that is given as text. Each has a {@code with} method of its name. */
  public enum Key {
    IN,
    POINT,
    GRADING,
    AMPLE,
    GENERAL,
    SET
  }

  public static final Hints NONE = new Hints(null, null, null, null, null);

  public Hints {
    variables = variables == null ? null : List.copyOf(variables);
    texts = Map.copyOf(texts);
  }

  public Hints(
      @Nullable String format,
      @Nullable List<String> variables,
      @Nullable String ideal,
      Problem.@Nullable Space space,
      @Nullable String minus) {
    this(format, variables, ideal, space, minus, Map.of(), false, null);
  }

  public Hints withFormat(String format) {
    return new Hints(format, variables, ideal, space, minus, texts, run, cancellation);
  }

  public Hints withVariables(List<String> variables) {
    return new Hints(format, variables, ideal, space, minus, texts, run, cancellation);
  }

  public Hints withIdeal(String ideal) {
    return new Hints(format, variables, ideal, space, minus, texts, run, cancellation);
  }

  public Hints withSpace(Problem.Space space) {
    return new Hints(format, variables, ideal, space, minus, texts, run, cancellation);
  }

  public Hints withMinus(String minus) {
    return new Hints(format, variables, ideal, space, minus, texts, run, cancellation);
  }

  public Hints withRun(boolean run) {
    return new Hints(format, variables, ideal, space, minus, texts, run, cancellation);
  }

  public Hints withCancellation(BooleanSupplier cancellation) {
    return new Hints(format, variables, ideal, space, minus, texts, run, cancellation);
  }

  /** Gives the generators of the variety Y, from which the ideal cuts the set. */
  public Hints withIn(String polynomials) {
    return with(Key.IN, polynomials);
  }

  /** Gives a point, such as {@code 0, 1/2, 1}. */
  public Hints withPoint(String coordinates) {
    return with(Key.POINT, coordinates);
  }

  /** Gives a degree for each variable, such as {@code (1,0), (1,0), (0,1), (-1,1)}. */
  public Hints withGrading(String degrees) {
    return with(Key.GRADING, degrees);
  }

  /** Gives an ample class, such as {@code (1,1)}. */
  public Hints withAmple(String degree) {
    return with(Key.AMPLE, degree);
  }

  /** Adds general forms as generators, such as {@code 2, 3} or {@code (1,1), (0,3)}. */
  public Hints withGeneral(String degrees) {
    return with(Key.GENERAL, degrees);
  }

  /** Gives values to parameters, such as {@code t=1, s=-2/3}. */
  public Hints withSet(String values) {
    return with(Key.SET, values);
  }

  public Hints with(Key key, String text) {
    Map<Key, String> changed = new HashMap<>(texts);
    changed.put(key, text);
    return new Hints(format, variables, ideal, space, minus, changed, run, cancellation);
  }
}
