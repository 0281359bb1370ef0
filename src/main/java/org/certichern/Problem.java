package org.certichern;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.input.Dialect;
import org.certichern.input.Input;
import org.certichern.input.InputException;
import org.certichern.input.ReadOptions;
import org.certichern.input.Reading;
import org.certichern.statement.NormalForm;
import org.certichern.statement.StatedPolynomial;

/**
 * A set to ask about: {@code V(ideal)} without {@code V(minus)}, inside a space. Immutable. Every
 * way to read one throws {@link BadInputException} for bad input.
 */
public final class Problem {
  /** Where the set lies. */
  public enum Space {
    PROJECTIVE,
    AFFINE,
    TORUS;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Statement statement;
  private final List<String> notes;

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
    ReadOptions options = ReadOptions.DEFAULT;
    options = hints.format() == null ? options : options.withFormat(dialect(hints.format()));
    options = hints.variables() == null ? options : options.withVariables(hints.variables());
    options = hints.ideal() == null ? options : options.withIdeal(hints.ideal());
    options = hints.minus() == null ? options : options.withMinus(List.of(hints.minus()));
    Space space = hints.space();
    return space == null ? options : options.withSpace(Statement.Space.valueOf(space.name()));
  }

  /**
   * Returns the problem of a statement that the checker has accepted, from its four fields. Not
   * promised API.
   */
  public static Problem stated(
      String space, List<String> variables, List<String> ideal, List<String> minus) {
    return new Problem(StatedPolynomial.statement(space, variables, ideal, minus), List.of());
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
    return texts(statement.ideal());
  }

  /** Returns the generators of what is removed; an empty list removes nothing. */
  public List<String> minus() {
    return texts(statement.expandedMinus(Deadline.never()));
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
    return NormalForm.of(statement).difference(NormalForm.of(other.statement));
  }

  /** Returns 64 hexadecimal digits, equal for problems without a {@link #difference}. */
  public String hash() {
    try {
      byte[] text = NormalForm.of(statement).text().getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }

  /** Returns the JSON form, on one line, which reads back as the same problem. */
  public String toJson() {
    // Names are letters, digits and underscores, so nothing here needs an escape.
    return "{\"space\": \""
        + space().label()
        + "\", \"variables\": "
        + quoted(variables())
        + ", \"ideal\": "
        + quoted(ideal())
        + ", \"minus\": "
        + quoted(minus())
        + "}";
  }

  /** Returns the internal form. Not promised API. */
  public Statement statement() {
    return statement;
  }

  @Override
  public String toString() {
    return toJson();
  }

  private List<String> texts(List<RationalPolynomial> polynomials) {
    List<String> texts = new ArrayList<>();
    for (RationalPolynomial f : polynomials) {
      texts.add(f.toString(variables()));
    }
    return List.copyOf(texts);
  }

  private static String quoted(List<String> texts) {
    return texts.isEmpty() ? "[]" : "[\"" + String.join("\", \"", texts) + "\"]";
  }
}
