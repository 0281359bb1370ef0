package org.certichern.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.certichern.check.format.Budget;
import org.certichern.check.format.JsonReader;
import org.certichern.check.format.Refusal;

/** Checks a certificate against docs/format.md and docs/proofs/. */
public final class Checker {
  private Checker() {}

  /** Checks a certificate, perhaps gzipped. Never throws. */
  public static Verdict check(byte[] certificate, Limits limits) {
    return check(new ByteArrayInputStream(certificate), limits, () -> false);
  }

  /**
   * Checks a certificate, perhaps gzipped. Never throws, and leaves the stream open. Whatever keeps
   * the checker from finishing gives {@code LIMIT}, which says nothing of the claim.
   *
   * @param stop is asked now and then, on the calling thread; true ends the check
   */
  public static Verdict check(InputStream certificate, Limits limits, BooleanSupplier stop) {
    try {
      return run(certificate, new Budget(limits, stop));
    } catch (Refusal refusal) {
      return Verdict.refusal(refusal.status, String.valueOf(refusal.getMessage()));
    } catch (OutOfMemoryError e) {
      return Verdict.refusal(Verdict.Status.LIMIT, "out of memory; raise it with java -Xmx");
    } catch (StackOverflowError e) {
      return Verdict.refusal(Verdict.Status.LIMIT, "out of stack; raise it with java -Xss");
    } catch (IOException e) {
      return Verdict.refusal(
          Verdict.Status.LIMIT, "reading failed: " + Refusal.quote(e.toString()));
    } catch (RuntimeException e) {
      return Verdict.refusal(
          Verdict.Status.LIMIT, "internal error: " + Refusal.quote(e.toString()));
    }
  }

  /** Has a frame of its own, so that all it holds is garbage once memory has run out. */
  private static Verdict run(InputStream certificate, Budget budget) throws IOException {
    return new Proof(budget).check(JsonReader.read(certificate, budget));
  }

  /** Checks the certificate in a file, prints the verdict, and exits with its code. */
  public static void main(String[] args) {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    PrintStream err = new PrintStream(System.err, true, UTF_8);
    System.exit(CommandLine.run(List.of(args), System.in, out, err));
  }
}
