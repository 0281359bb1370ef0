package org.certichern.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.certichern.check.Verdict;

/** A certificate that the checker has accepted, with its verdict and the search's warnings. */
@SuppressWarnings("ArrayRecordComponent")
public record Accepted(
    Verdict verdict, Outline outline, List<String> warnings, byte[] certificate) {
  /** Reads the rest of a certificate whose verdict is no refusal. */
  public static Accepted of(Verdict verdict, byte[] certificate, List<String> warnings) {
    try {
      Outline outline = Outline.read(new ByteArrayInputStream(certificate));
      return new Accepted(verdict, outline, warnings, certificate);
    } catch (IOException e) {
      throw new Failure("the record cannot be read: " + e.getMessage(), certificate);
    }
  }
}
