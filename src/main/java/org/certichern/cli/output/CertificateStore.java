package org.certichern.cli.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.certichern.BadInputException;
import org.certichern.Invariant;
import org.certichern.RejectedException;
import org.certichern.Result;
import org.certichern.Status;
import org.certichern.run.Outline;
import org.certichern.statement.NormalForm;
import org.jspecify.annotations.Nullable;

/** Decides where certificates go, and writes them. See docs/cli.md#certificates. */
public final class CertificateStore {
  private static final int HASH_DIGITS = 12;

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

  /** Writes the answer's certificate, and returns its path, or null if no place would take it. */
  public @Nullable Path save(Result result) {
    Path path = named == null ? freePath(result, "") : named;
    Path written = write(path, result.certificate());
    failed |= written == null || (named != null && !written.equals(named));
    return written;
  }

  /** Writes another method's certificate beside the answer's, never over it. */
  public @Nullable Path saveEvidence(Result result, String method) {
    return write(freePath(result, "-" + method), result.certificate());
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

  private Path freePath(Result result, String label) {
    String goal =
        !result.has(Invariant.CSM) ? "segre" : result.has(Invariant.SEGRE) ? "all" : "csm";
    String name =
        stem
            + "-"
            + result.problem().hash().substring(0, HASH_DIGITS)
            + "-"
            + goal
            + (result.status() == Status.PROVED ? "" : "-" + result.status().label())
            + label;
    Path home = named != null && Files.isRegularFile(named) ? named.resolveSibling("") : folder;
    Path path = home.resolve(name + ".json");
    for (int copy = 2; !mayReplace(path, result); copy++) {
      path = home.resolve(name + "-" + copy + ".json");
    }
    return path;
  }

  /** Only a certificate of the same statement, that claims no more and no more surely, may go. */
  private static boolean mayReplace(Path path, Result result) {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      return true;
    }
    if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(path)) {
      Outline old = Outline.read(stream);
      return NormalForm.of(old.statement()).equals(NormalForm.of(result.problem().statement()))
          && Status.valueOf(old.status().name()).compareTo(result.status()) >= 0
          && result.claim().keySet().stream()
              .map(Invariant::key)
              .toList()
              .containsAll(old.claimed());
    } catch (IOException e) {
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
