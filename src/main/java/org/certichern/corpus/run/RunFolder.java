package org.certichern.corpus.run;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.certichern.BadInputException;
import org.certichern.corpus.cases.CaseFiles;
import org.certichern.corpus.cases.Codec;
import org.certichern.corpus.cases.Sink;

/**
 * The folder of a run, held by one process at a time. Every file but the journal is written as a
 * draft and then renamed, and a certificate is in place before the journal names it.
 */
public final class RunFolder implements Closeable {
  /** What becomes of an earlier run in the folder. */
  public enum Start {
    /** Its results are kept. It must have the same setup. */
    RESUME,
    /** Its results are forgotten. It must have the same setup. */
    REPEAT,
    /** It is forgotten, whatever it was. */
    REPLACE
  }

  public static final String JSON = "report.json";
  public static final String JUNIT = "junit.xml";
  public static final String HTML = "report.html";
  private static final List<String> REPORTS = List.of(JSON, JUNIT, HTML);
  static final String PLAN = "plan.ndjson";
  static final String JOURNAL = "journal.ndjson";
  static final String CERTIFICATES = "certificates";

  private static final String LOCK = "run.lock";
  private static final String DRAFTS = "drafts";

  private final Path path;
  private final Setup setup;
  private final FileChannel lock;
  private final Journal journal;

  private RunFolder(Path path, Setup setup, FileChannel lock, Journal journal) {
    this.path = path;
    this.setup = setup;
    this.lock = lock;
    this.journal = journal;
  }

  /**
   * Makes a folder, or opens it to go on with its run.
   *
   * @throws BadInputException if the folder is in use, or holds another run or other files
   */
  public static RunFolder open(Path path, Setup setup, Start start, Consumer<String> warnings)
      throws IOException {
    requireOurs(path);
    FileChannel lock =
        FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      acquire(lock, path, warnings);
      Path journal = path.resolve(JOURNAL);
      Optional<String> difference =
          start == Start.REPLACE
              ? Optional.empty()
              : Journal.setup(journal).flatMap(setup::difference);
      if (difference.isPresent()) {
        String or = start == Start.RESUME ? ", or --fresh" : "";
        throw new BadInputException(
            path + " holds " + difference.get() + "; give another --output" + or);
      }
      if (start != Start.RESUME) {
        Files.deleteIfExists(journal);
        empty(path.resolve(CERTIFICATES), "*.json.gz");
      }
      empty(path.resolve(DRAFTS), "*");
      // Reports of an earlier state must not outlive a run that fails.
      for (String report : REPORTS) {
        Files.deleteIfExists(path.resolve(report));
      }
      Files.createDirectories(path.resolve(DRAFTS));
      return new RunFolder(path, setup, lock, Journal.write(journal, setup, warnings));
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** A run replaces and deletes files, so those of its names must be its own. */
  private static void requireOurs(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      if (Files.exists(path)) {
        throw new BadInputException(path + " is a file; give a folder as --output");
      }
      Files.createDirectories(path);
    }
    List<String> names = new ArrayList<>(List.of(PLAN, JOURNAL, CERTIFICATES, DRAFTS));
    names.addAll(REPORTS);
    for (String name : names) {
      if (Files.exists(path.resolve(name)) && !Files.exists(path.resolve(LOCK))) {
        throw new BadInputException(
            path.resolve(name) + " is in the way, and is not from a run; give another --output");
      }
    }
  }

  /** The system releases the lock when its process dies, so none is ever stale. */
  private static void acquire(FileChannel lock, Path path, Consumer<String> warnings) {
    boolean held;
    try {
      held = lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      held = false;
    } catch (IOException e) {
      warnings.accept(path + " cannot be locked on its file system; start no second run there");
      return;
    }
    if (!held) {
      throw new BadInputException(path + " is in use by another run");
    }
  }

  private static void empty(Path folder, String glob) throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  /** Returns the folder with the certificates of a run, or any other folder as it is. */
  public static Path certificatesIn(Path folder) {
    return Files.exists(folder.resolve(JOURNAL)) ? folder.resolve(CERTIFICATES) : folder;
  }

  public Path path() {
    return path;
  }

  public Setup setup() {
    return setup;
  }

  public Journal journal() {
    return journal;
  }

  /** Makes a collection the plan of this run. Results of unchanged cases stay valid. */
  public void plan(CaseFiles cases) throws IOException {
    write(PLAN, out -> cases.forEach(item -> out.write(Codec.line(item))));
  }

  Plan cases() throws IOException {
    return new Plan(path.resolve(PLAN), setup.shard());
  }

  /** Passes on every case of this shard with its result, in the order of the collection. */
  public void rows(Sink<Row> sink) throws IOException {
    Plan.forEach(
        path.resolve(PLAN), setup.shard(), item -> sink.accept(Row.of(item, journal.find(item))));
  }

  /** Returns a path for a new file that a dying worker of an earlier run cannot be writing. */
  Path draft() {
    return path.resolve(DRAFTS).resolve(UUID.randomUUID().toString()).toAbsolutePath();
  }

  /** Writes a file whole, or not at all. */
  public void write(String name, Sink<OutputStream> content) throws IOException {
    Path draft = draft();
    try {
      try (OutputStream file = Files.newOutputStream(draft)) {
        OutputStream out = new BufferedOutputStream(file);
        content.accept(out);
        out.flush();
      }
      publish(draft, path.resolve(name));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  Path certificate(String name) {
    return path.resolve(CERTIFICATES).resolve(name);
  }

  /** Makes a draft a certificate of the run. */
  void keep(Path draft, String name) throws IOException {
    if (!Files.isDirectory(path.resolve(CERTIFICATES))) {
      Files.createDirectories(path.resolve(CERTIFICATES));
    }
    publish(draft, certificate(name));
  }

  private static void publish(Path draft, Path target) throws IOException {
    try (FileChannel file = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      file.force(false);
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try (lock;
        journal) {
      empty(path.resolve(DRAFTS), "*");
      Files.deleteIfExists(path.resolve(DRAFTS));
    }
  }
}
