package org.certichern.certificate;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.certichern.certificate.rules.DegreeStep;

/**
 * What a certificate says of itself, read without checking it.
 *
 * @param claim integers as BigInteger, and lists and maps of them
 * @param status the status that it has if the checker accepts it
 */
public record Certificate(
    Stated statement,
    Map<String, Object> claim,
    List<Listed> steps,
    History history,
    Rule.Status status) {

  /** How the search went: the key {@code record}. */
  public record History(BigInteger seed, List<String> route, List<DegreeStep.Trial> trials) {}

  /** A step with its id. Every citation in a step that was read is one of these. */
  public static final class Listed implements Node {
    private final String id;
    private final Step step;

    Listed(String id, Step step) {
      this.id = id;
      this.step = step;
    }

    public String id() {
      return id;
    }

    public Step step() {
      return step;
    }

    @Override
    public Step step(boolean trialsOnly) {
      return step;
    }
  }

  /** Reads a certificate, perhaps gzipped. */
  public static Certificate read(InputStream source) throws IOException {
    return new Reader(true).read(source);
  }

  /** The same without its steps, which are never in memory. */
  public static Certificate outline(InputStream source) throws IOException {
    return new Reader(false).read(source);
  }

  /** Reads the key {@code record} alone. */
  public static History historyOf(InputStream source) throws IOException {
    return new Reader(false).history(source);
  }
}
