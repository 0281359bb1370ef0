package org.certichern.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.certichern.BadInputException;
import org.certichern.Invariant;
import org.certichern.Problem;
import org.certichern.Question;
import org.certichern.RejectedException;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Statement;
import org.certichern.certificate.Certificate;
import org.certichern.check.Verdict;
import org.certichern.run.Backstop;
import org.certichern.statement.NormalForm;
import org.certichern.statement.Spelling;
import org.jspecify.annotations.Nullable;

/** Decides where certificates go, and writes them. See docs/cli.md#certificates. */
public final class CertificateStore {
  private static final int HASH_DIGITS = 12;
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Duration HASTE = Duration.ofMillis(400);

  private final @Nullable Path named;
  private final Path folder;
  private final String stem;
  private final PrintWriter err;
  private boolean failed;

  /**
   * Refuses at once a path that cannot be meant.
   *
   * @param named the path that the user gave, if any
   * @param input the problem's file, if any
   * @param err hears of a path that cannot be written
   */
  public CertificateStore(@Nullable Path named, @Nullable Path input, PrintWriter err) {
    this.named = named;
    // The property lets tests, which cannot change their working folder, write elsewhere.
    this.folder = Path.of(System.getProperty("certichern.certificates", "certificates"));
    this.stem = input == null ? "problem" : stem(input);
    this.err = err;
    OutputFile.check("--certificate", named);
    if (named != null && input != null && OutputFile.isSameFile(named, input)) {
      throw new BadInputException("--certificate " + named + " would overwrite the input");
    }
  }

  /** Returns the certificate to keep: an unchecked one holds the checked one's trials too. */
  public static byte[] best(Result result) {
    return result.uncheckedCertificate().orElseGet(result::certificate);
  }

  /** Writes the answer's certificate, and returns its path, or null if no place would take it. */
  public @Nullable Path save(Problem problem, Result result) {
    Path path = named == null ? freePath(problem, result, "") : named;
    Path written = write(path, best(result));
    failed |= written == null || (named != null && !written.equals(named));
    return written;
  }

  /** Writes another method's certificate beside the answer's, never over it. */
  public @Nullable Path saveEvidence(Problem problem, Result result, String method) {
    return write(freePath(problem, result, "-" + method), result.certificate());
  }

  /** Keeps a certificate of ours that the checker rejected, for a bug report. */
  public void keep(RejectedException rejection) {
    Path path = rescue(rejection.certificate(), ".rejected.json");
    if (path != null) {
      err.println("certichern: the rejected certificate is kept in " + path);
    }
  }

  /** Returns the exit code, which is 2 in place of 0 or 3 if a save did not go as asked. */
  public int exitCode(int code) {
    return failed && code != Exit.REJECTED ? Exit.USAGE : code;
  }

  private @Nullable Path write(Path path, byte[] certificate) {
    try {
      AtomicFile.write(path, certificate);
      return path;
    } catch (IOException e) {
      Path rescued = rescue(certificate, ".json");
      String instead = rescued == null ? "" : "; the certificate is in " + rescued;
      err.println("certichern: cannot write " + path + ": " + Text.cause(e) + instead);
      return rescued;
    }
  }

  private @Nullable Path rescue(byte[] certificate, String suffix) {
    try {
      return Files.write(Files.createTempFile(stem + "-", suffix), certificate);
    } catch (IOException e) {
      err.println("certichern: cannot write a temporary file: " + Text.cause(e));
      return null;
    }
  }

  private Path freePath(Problem problem, Result result, String label) {
    Statement statement =
        result.statement().point().isEmpty()
            ? NormalForm.withoutPoint(problem.statement())
            : problem.statement();
    String status =
        result.uncheckedCertificate().isPresent()
            ? "-unchecked"
            : result.status() == Status.PROVED ? "" : "-" + result.status().label();
    String name =
        stem
            + "-"
            + NormalForm.quickHash(statement).substring(0, HASH_DIGITS)
            + "-"
            + kind(result)
            + status
            + label;
    Path home = named != null && Files.isRegularFile(named) ? named.resolveSibling("") : folder;
    Path path = home.resolve(name + ".json");
    for (int copy = 2; !mayReplace(path, result); copy++) {
      path = home.resolve(name + "-" + copy + ".json");
    }
    return path;
  }

  private static String kind(Result result) {
    if (result.has(Invariant.CSM)) {
      return result.has(Invariant.SEGRE) ? "all" : "csm";
    }
    return result.values().keySet().stream()
        .findFirst()
        .map(first -> Question.of(first).label())
        .orElse("bounds");
  }

  /** Only a certificate of the same statement, that claims no more and no more surely, may go. */
  private static boolean mayReplace(Path path, Result result) {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      return true;
    }
    if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try {
      // The old file may be of any size, and a run without its proof may be past its time limit.
      return Backstop.call(
          Deadline.never().orAfter(result.status() == Status.PROVED ? PATIENCE : HASTE),
          () -> isOutdone(path, result));
    } catch (Deadline.Expired e) {
      return false;
    }
  }

  private static boolean isOutdone(Path path, Result result) {
    try (InputStream stream = Files.newInputStream(path)) {
      Certificate old = Certificate.outline(stream);
      Verdict.Statement stated = Spelling.of(old.statement());
      Set<String> keys = new HashSet<>(Set.of("bounds"));
      result.values().keySet().forEach(invariant -> keys.add(invariant.key()));
      return (stated.equals(result.statement())
              || NormalForm.difference(Spelling.read(stated), result.problem().statement())
                  .isEmpty())
          && Status.valueOf(old.status().name()).compareTo(result.status()) >= 0
          && keys.containsAll(old.claim().keySet());
    } catch (IOException | RuntimeException notOurs) {
      return false;
    }
  }

  /** Returns the file's name without its extension, in characters that need no quoting. */
  private static String stem(Path input) {
    String name = String.valueOf(input.getFileName());
    StringBuilder stem = new StringBuilder();
    int dot = name.lastIndexOf('.');
    for (int k = 0; k < Math.min(dot > 0 ? dot : name.length(), 60); k++) {
      char c = name.charAt(k);
      stem.append(Character.isLetterOrDigit(c) || (k > 0 && (c == '-' || c == '.')) ? c : '_');
    }
    return stem.toString();
  }
}
