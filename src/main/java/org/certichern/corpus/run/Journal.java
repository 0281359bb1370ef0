package org.certichern.corpus.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;
import org.certichern.BadInputException;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.cases.Codec;
import org.certichern.corpus.cases.DiskMap;
import org.certichern.corpus.cases.Lines;

/**
 * The results of a run, in a file that only grows: the {@link Setup}, then an {@link Outcome} a
 * line. A line counts once its line feed is written, and the last line about an id holds. So a
 * writer may stop at any byte. Safe for several threads.
 */
final class Journal implements Closeable {
  private final Path path;
  private final FileChannel file;
  private final DiskMap offsets;
  private long end;

  private Journal(Path path, FileChannel file) throws IOException {
    this.path = path;
    this.file = file;
    this.offsets = new DiskMap();
  }

  /** Returns the setup of a journal, unless it is absent or stopped within its first line. */
  static Optional<Setup> setup(Path path) throws IOException {
    if (!Files.exists(path)) {
      return Optional.empty();
    }
    try (Lines lines = new Lines(Files.newInputStream(path))) {
      Lines.Line first = lines.next();
      if (first == null || !first.ended()) {
        return Optional.empty();
      }
      try {
        return Optional.of(Codec.read(first.bytes(), Setup.class));
      } catch (IOException e) {
        throw new BadInputException(path + ":1: this is not the journal of a run", e);
      }
    }
  }

  /** Opens a journal that another process may still be writing. */
  static Journal read(Path path, Consumer<String> warnings) throws IOException {
    return scanned(new Journal(path, FileChannel.open(path)), warnings);
  }

  /** Opens or starts a journal, for its only writer, and cuts off a torn last line. */
  static Journal write(Path path, Setup setup, Consumer<String> warnings) throws IOException {
    if (setup(path).isEmpty()) {
      Files.write(path, Codec.line(setup));
    }
    FileChannel file = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
    Journal journal = scanned(new Journal(path, file), warnings);
    file.truncate(journal.end);
    return journal;
  }

  private static Journal scanned(Journal journal, Consumer<String> warnings) throws IOException {
    try (Lines lines = new Lines(Files.newInputStream(journal.path))) {
      for (Lines.Line line = lines.next(); line != null && line.ended(); line = lines.next()) {
        journal.end = line.offset() + line.bytes().length + 1;
        Optional<Outcome> outcome = parse(line);
        if (outcome.isPresent()) {
          journal.offsets.put(outcome.get().id(), line.offset());
        } else if (line.number() > 1) {
          warnings.accept(journal.path + ":" + line.number() + ": passing over a damaged line");
        }
      }
      return journal;
    } catch (IOException e) {
      journal.close();
      throw e;
    }
  }

  private static Optional<Outcome> parse(Lines.Line line) {
    try {
      return Optional.of(Codec.read(line.bytes(), Outcome.class));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** Returns the result of a case, unless it has none or has changed since. */
  synchronized Optional<Outcome> find(Case item) throws IOException {
    long offset = offsets.get(item.id());
    if (offset == DiskMap.ABSENT) {
      return Optional.empty();
    }
    // Closing this reader would close the journal.
    Lines.Line line = new Lines(Channels.newInputStream(file.position(offset))).next();
    return Optional.ofNullable(line)
        .flatMap(Journal::parse)
        .filter(outcome -> outcome.fingerprint().equals(item.fingerprint()));
  }

  /** Adds a result, which is on the disk when this returns. */
  synchronized void append(Outcome outcome) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Codec.line(outcome));
    // After a failed write, the next one covers what it left.
    while (bytes.hasRemaining()) {
      file.write(bytes, end + bytes.position());
    }
    long offset = end;
    end += bytes.limit();
    file.force(false);
    offsets.put(outcome.id(), offset);
  }

  @Override
  public void close() throws IOException {
    try (offsets) {
      file.close();
    }
  }
}
