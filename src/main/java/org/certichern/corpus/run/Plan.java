package org.certichern.corpus.run;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.cases.Codec;
import org.certichern.corpus.cases.Lines;
import org.certichern.corpus.cases.Shard;
import org.certichern.corpus.cases.Sink;
import org.jspecify.annotations.Nullable;

/**
 * Reads a run's own copy of its collection, a {@link Case} a line. The copy holds the cases of all
 * shards, so that a merge can name the missing ones, and it stays put while users edit their files.
 */
final class Plan implements Closeable {
  private final Path path;
  private final Lines lines;
  private final Shard shard;

  Plan(Path path, Shard shard) throws IOException {
    this.path = path;
    this.lines = new Lines(Files.newInputStream(path));
    this.shard = shard;
  }

  /** Returns the shard's next case, or null at the end. */
  synchronized @Nullable Case next() throws IOException {
    for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
      Case item;
      try {
        item = Codec.read(line.bytes(), Case.class);
      } catch (IOException e) {
        throw new IOException(path + ":" + line.number() + " is damaged; run that shard again", e);
      }
      if (shard.holds(item)) {
        return item;
      }
    }
    return null;
  }

  /** Passes on the shard's cases. */
  static void forEach(Path path, Shard shard, Sink<Case> sink) throws IOException {
    try (Plan plan = new Plan(path, shard)) {
      for (Case item = plan.next(); item != null; item = plan.next()) {
        sink.accept(item);
      }
    }
  }

  /** Returns a number that is equal for plans of the same cases, in any order and from any path. */
  static BigInteger digest(Path path) throws IOException {
    BigInteger[] sum = {BigInteger.ZERO};
    forEach(
        path,
        Shard.WHOLE,
        item -> sum[0] = sum[0].add(new BigInteger("0" + item.fingerprint(), 16)));
    return sum[0];
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
