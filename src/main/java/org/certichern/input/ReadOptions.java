package org.certichern.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Statement;
import org.jspecify.annotations.Nullable;

/**
 * What the user says beside the text. An option that contradicts the text is an error.
 *
 * @param format the dialect; null to detect it
 * @param variables the coordinates; empty to take them from the text
 * @param ideal {@code NAME} or {@code NAME:LINE}; null if the text must leave no doubt
 * @param space the ambient space; null to take it from the text, or else projective
 * @param minus polynomials in the plain form, whose common zeros are removed
 * @param texts the further options, each as the user wrote it
 * @param run whether the script's own program may run it
 * @param deadline when reading ends with {@link Deadline.Expired}
 */
public record ReadOptions(
    @Nullable Dialect format,
    List<String> variables,
    @Nullable String ideal,
    Statement.@Nullable Space space,
    List<String> minus,
    Map<Key, String> texts,
    boolean run,
    Deadline deadline) {

  /** An option whose value is written as after the header of the plain form with the same name. */
  public enum Key {
    /** The generators of the variety in which the set lies: {@code x*w - y*z, x^2}. */
    IN,
    /** Rational coordinates: {@code 0, 1/2, 1}. */
    POINT,
    /**
     * A degree for each variable, or a space by its name: {@code (1,0), (0,1)}, {@code P^1 x P^2}.
     */
    GRADING,
    /** The ample class: {@code (1,1)}. */
    AMPLE,
    /** The degrees of general forms: {@code 2, 3} or {@code (1,1), (0,3)}. */
    GENERAL,
    /** Values for parameters: {@code t=1, s=-2/3}. */
    SET;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static final ReadOptions DEFAULT = new ReadOptions(null, List.of(), null, null, List.of());

  public ReadOptions {
    variables = List.copyOf(variables);
    minus = List.copyOf(minus);
    texts = Map.copyOf(texts);
  }

  public ReadOptions(
      @Nullable Dialect format,
      List<String> variables,
      @Nullable String ideal,
      Statement.@Nullable Space space,
      List<String> minus) {
    this(format, variables, ideal, space, minus, Map.of(), false, Deadline.never());
  }

  public ReadOptions withFormat(@Nullable Dialect format) {
    return new ReadOptions(format, variables, ideal, space, minus, texts, run, deadline);
  }

  public ReadOptions withVariables(List<String> variables) {
    return new ReadOptions(format, variables, ideal, space, minus, texts, run, deadline);
  }

  public ReadOptions withIdeal(@Nullable String ideal) {
    return new ReadOptions(format, variables, ideal, space, minus, texts, run, deadline);
  }

  public ReadOptions withSpace(Statement.@Nullable Space space) {
    return new ReadOptions(format, variables, ideal, space, minus, texts, run, deadline);
  }

  public ReadOptions withMinus(List<String> minus) {
    return new ReadOptions(format, variables, ideal, space, minus, texts, run, deadline);
  }

  /** Sets an option; null or a blank text takes it away. */
  public ReadOptions with(Key key, @Nullable String text) {
    Map<Key, String> changed = new EnumMap<>(Key.class);
    changed.putAll(texts);
    changed.compute(key, (same, old) -> text == null || text.isBlank() ? null : text);
    return new ReadOptions(format, variables, ideal, space, minus, changed, run, deadline);
  }

  public ReadOptions withRun(boolean run) {
    return new ReadOptions(format, variables, ideal, space, minus, texts, run, deadline);
  }

  public ReadOptions withDeadline(Deadline deadline) {
    return new ReadOptions(format, variables, ideal, space, minus, texts, run, deadline);
  }
}
