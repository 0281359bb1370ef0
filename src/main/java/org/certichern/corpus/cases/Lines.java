package org.certichern.corpus.cases;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Splits a stream at line feeds, in bounded memory, and knows where each line starts. */
public final class Lines implements Closeable {
  /**
   * A line, without its line feed.
   *
   * @param ended whether a line feed followed it
   * @param tooLong whether the bytes are only its beginning
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Line(byte[] bytes, long number, long offset, boolean ended, boolean tooLong) {}

  private final InputStream in;
  private final int limit;
  private final byte[] buffer = new byte[8192];
  private int from;
  private int to;
  private long number;
  private long offset;

  public Lines(InputStream in, int limit) {
    this.in = in;
    this.limit = limit;
  }

  /** Reads lines that we wrote ourselves: a case in them may be escaped to six times its size. */
  public Lines(InputStream in) {
    this(in, 8 * CaseFiles.MAX_LINE);
  }

  /** Returns the next line, or null at the end. */
  public @Nullable Line next() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    long start = offset;
    boolean ended = false;
    boolean tooLong = false;
    while (!ended && fill()) {
      int end = from;
      while (end < to && buffer[end] != '\n') {
        end++;
      }
      tooLong |= bytes.size() + end - from > limit;
      if (!tooLong) {
        bytes.write(buffer, from, end - from);
      }
      ended = end < to;
      end += ended ? 1 : 0;
      offset += end - from;
      from = end;
    }
    return offset == start ? null : new Line(bytes.toByteArray(), ++number, start, ended, tooLong);
  }

  private boolean fill() throws IOException {
    if (from == to) {
      from = 0;
      to = Math.max(0, in.read(buffer));
    }
    return from < to;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
