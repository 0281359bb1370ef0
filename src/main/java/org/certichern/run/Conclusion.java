package org.certichern.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.certichern.algebra.Statement;
import org.certichern.certificate.Certificate;
import org.certichern.check.Verdict;
import org.certichern.statement.NormalForm;
import org.certichern.statement.Spelling;

/**
 * What a run comes to: a claim, how far it holds, and the certificate behind it.
 *
 * @param claim by key, in the form of JSON output
 * @param verdict the checker's on the certificate; empty if there was no time to check any
 * @param unchecked a better certificate, whose check was cut short
 */
@SuppressWarnings("ArrayRecordComponent")
public record Conclusion(
    Verdict.Statement statement,
    Map<String, Object> claim,
    Optional<Verdict> verdict,
    Certificate.History history,
    List<String> warnings,
    byte[] certificate,
    Optional<byte[]> unchecked) {

  /** Returns the conclusion of a verdict that accepts these bytes. */
  public static Conclusion of(Verdict verdict, byte[] certificate) {
    return new Conclusion(
        verdict.statement(),
        claim(verdict),
        Optional.of(verdict),
        historyOf(certificate),
        List.of(),
        certificate,
        Optional.empty());
  }

  /** Takes a certificate at its word. */
  static Conclusion unchecked(byte[] certificate) {
    Certificate outline = outline(certificate);
    return new Conclusion(
        Spelling.of(outline.statement()),
        outline.claim(),
        Optional.empty(),
        outline.history(),
        List.of(),
        certificate,
        Optional.of(certificate));
  }

  /** Returns a verdict's claim by key. A number is a list of one. */
  public static Map<String, Object> claim(Verdict verdict) {
    Map<String, Object> claim = new LinkedHashMap<>(verdict.claim());
    for (String key :
        verdict.basis().isEmpty()
            ? List.<String>of()
            : List.of("csm", "segre", "fulton", "milnor")) {
      claim.computeIfPresent(key, (same, coefficients) -> verdict.terms(key));
    }
    return claim;
  }

  private static Certificate.History historyOf(byte[] certificate) {
    try {
      return Certificate.historyOf(new ByteArrayInputStream(certificate));
    } catch (IOException e) {
      throw new Failure("the record cannot be read: " + e.getMessage(), certificate);
    }
  }

  private static Certificate outline(byte[] certificate) {
    try {
      return Certificate.outline(new ByteArrayInputStream(certificate));
    } catch (IOException e) {
      throw new Failure("the record cannot be read: " + e.getMessage(), certificate);
    }
  }

  public Conclusion warning(List<String> more) {
    List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
    return new Conclusion(statement, claim, verdict, history, all, certificate, unchecked);
  }

  Conclusion keeping(Optional<byte[]> better) {
    return new Conclusion(
        statement, claim, verdict, history, warnings, certificate, better.or(() -> unchecked));
  }

  /** Says how another statement differs from this one. A point counts only if the claim uses it. */
  public static Optional<String> difference(
      Verdict.Statement stated, Set<String> claimed, Statement other) {
    Statement own = Spelling.read(stated);
    return claimed.contains("multiplicity") || claimed.contains("euler_obstruction")
        ? NormalForm.difference(own, other)
        : NormalForm.difference(NormalForm.withoutPoint(own), NormalForm.withoutPoint(other));
  }

  /** Returns the keys that a verdict settles or bounds. */
  public static Set<String> keys(Verdict verdict) {
    Set<String> keys = new HashSet<>(verdict.claim().keySet());
    verdict.bounds().keySet().forEach(key -> keys.add(key.replaceFirst("\\[.*", "")));
    return keys;
  }
}
