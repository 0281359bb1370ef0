package org.certichern;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Statement;
import org.certichern.check.Verdict;
import org.certichern.input.Dialect;
import org.certichern.input.Input;
import org.certichern.input.InputException;
import org.certichern.input.ReadOptions;
import org.certichern.input.Reading;
import org.certichern.statement.NormalForm;
import org.certichern.statement.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A set to ask about: {@code V(ideal)} without {@code V(minus)}, inside a space. Immutable. Every
 * way to read one throws {@link BadInputException} for bad input.
 */
public final class Problem {
  /** Where the set lies. */
  public enum Space {
    PROJECTIVE,
    AFFINE,
    TORUS,
    /** A smooth projective toric variety, such as a product of projective spaces. */
    TORIC;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final String STOPPED =
      "the time limit or an interrupt came while the problem was being read";

  private final Statement statement;
  private final List<String> notes;
  private volatile Verdict.@Nullable Statement spelling;

  Problem(Statement statement, List<String> notes) {
    this.statement = statement;
    this.notes = List.copyOf(notes);
  }

  /** Reads text in any dialect of docs/input.md. */
  public static Problem parse(String text) {
    return parse(text, Hints.NONE);
  }

  public static Problem parse(String text, Hints hints) {
    return parse(text, "input", hints);
  }

  /** Reads text whose source has this name in messages. */
  public static Problem parse(String text, String source, Hints hints) {
    return of(() -> Input.read(text, source, readOptions(hints)));
  }

  /** Reads a file in any dialect and any usual encoding. */
  public static Problem read(Path file) {
    return read(file, Hints.NONE);
  }

  public static Problem read(Path file, Hints hints) {
    try (InputStream stream = new FileInputStream(file.toFile())) {
      return read(stream, file.toString(), hints);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + e.getMessage(), e);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Problem read(InputStream stream, String source, Hints hints) {
    try {
      // One byte past the limit is enough for the reader to refuse it.
      byte[] bytes = stream.readNBytes(Input.MAX_BYTES + 1);
      return of(() -> Input.read(bytes, source, readOptions(hints)));
    } catch (IOException e) {
      throw new BadInputException("cannot read " + source + ": " + e.getMessage(), e);
    }
  }

  private static Problem of(Supplier<Reading> reader) {
    try {
      Reading reading = reader.get();
      return new Problem(reading.statement(), reading.notes());
    } catch (InputException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    } catch (Deadline.Expired e) {
      String cause =
          Objects.equals(e.getMessage(), new Deadline.Expired().getMessage())
              ? ""
              : ": " + e.getMessage();
      throw new NoAnswerException(STOPPED + cause);
    }
  }

  private static Dialect dialect(String label) {
    try {
      return Dialect.of(label);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private static ReadOptions readOptions(Hints hints) {
    ReadOptions options = ReadOptions.DEFAULT.withRun(hints.run());
    options = hints.format() == null ? options : options.withFormat(dialect(hints.format()));
    options = hints.variables() == null ? options : options.withVariables(hints.variables());
    options = hints.ideal() == null ? options : options.withIdeal(hints.ideal());
    options = hints.minus() == null ? options : options.withMinus(List.of(hints.minus()));
    for (Map.Entry<Hints.Key, String> text : hints.texts().entrySet()) {
      options = options.with(ReadOptions.Key.valueOf(text.getKey().name()), text.getValue());
    }
    BooleanSupplier stop = hints.cancellation();
    options = stop == null ? options : options.withDeadline(Deadline.never().orWhen(stop));
    Space space = hints.space();
    return space == null ? options : options.withSpace(Statement.Space.valueOf(space.name()));
  }

  public Space space() {
    return Space.valueOf(statement.space().name());
  }

  public List<String> variables() {
    return statement.variables();
  }

  /** Returns the dimension of the space. */
  public int n() {
    return statement.n();
  }

  /** Returns the generators, expanded, in the order given. */
  public List<String> ideal() {
    return spelling().ideal();
  }

  /**
   * Returns the generators of what is removed; an empty list removes nothing. A product of many
   * terms is not multiplied out.
   */
  public List<String> minus() {
    return spelling().minus();
  }

  /** Returns the degree of each variable in a toric space, and otherwise nothing. */
  public List<List<Integer>> grading() {
    return spelling().grading();
  }

  /** Returns the ample class that picks a toric space among those of its grading. */
  public List<Integer> ample() {
    return spelling().ample();
  }

  /** Returns the degrees of the general forms that are further generators. */
  public List<List<Integer>> general() {
    return statement.general();
  }

  /** Returns the generators of the variety Y from which {@link #ideal} cuts the set, if any. */
  public List<String> in() {
    return spelling().in();
  }

  /** Returns the coordinates of the point, if there is one. */
  public List<BigFraction> point() {
    return statement.point();
  }

  /** Tells whether this is a closed subscheme of projective space, and so has a Segre class. */
  public boolean isClosed() {
    return statement.isClosed();
  }

  /** Returns what the reader assumed or chose, such as inferred variables. Show these to users. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Says how another problem differs from this one, if it does. The order of the variables does not
   * count, nor do the scale and order of generators, zeros and repeats.
   */
  public Optional<String> difference(Problem other) {
    return NormalForm.difference(statement, other.statement);
  }

  /** Returns 64 hexadecimal digits, equal for problems without a {@link #difference}. */
  public String hash() {
    return NormalForm.hash(statement);
  }

  /** Returns the JSON form, on one line, which reads back as the same problem. */
  public String toJson() {
    StringJoiner fields = new StringJoiner(", ", "{", "}");
    Spelling.fields(spelling()).forEach((key, value) -> fields.add(json(key) + ": " + json(value)));
    return fields.toString();
  }

  /** Names are letters, digits and underscores, so nothing here needs an escape. */
  private static String json(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Problem::json).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String ? "\"" + value + "\"" : value.toString();
  }

  /** Returns the internal form. Not promised API. */
  public Statement statement() {
    return statement;
  }

  @Override
  public String toString() {
    return toJson();
  }

  private Verdict.Statement spelling() {
    Verdict.Statement known = spelling;
    if (known == null) {
      known = Spelling.of(statement);
      spelling = known;
    }
    return known;
  }
}
