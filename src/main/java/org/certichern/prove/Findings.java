package org.certichern.prove;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Statement;
import org.certichern.certificate.Certificate;
import org.certichern.certificate.Listing;
import org.certichern.certificate.Node;
import org.certichern.certificate.Proof;
import org.certichern.certificate.Rule;
import org.certichern.certificate.rules.DegreeStep;
import org.certichern.degrees.Trial;
import org.certichern.prove.segre.Evidence;

/**
 * What a search has found at one moment; it does not change as the search goes on. It is worth
 * nothing until the checker has accepted a certificate.
 */
public final class Findings {
  /**
   * What went with an answer.
   *
   * @param doubt roughly its failure bound, by which the better of two answers is chosen
   */
  public record Log(Map<Ideal, List<Trial>> trials, double doubt, List<String> warnings) {
    public static final Log NONE = new Log(Map.of(), 0, List.of());
  }

  private final Statement statement;
  private final long seed;
  private final Listing best;
  private final Listing light;
  private final Map<String, ?> claim;
  private final Log log;

  /** Takes the steps that reach the statement, and the claim as a function of their values. */
  public Findings(
      Statement statement,
      Context context,
      List<? extends Node> conclusions,
      Function<Proof.Values, Map<String, ?>> claim) {
    this(statement, context, conclusions, claim, Log.NONE);
  }

  public Findings(
      Statement statement,
      Context context,
      List<? extends Node> conclusions,
      Function<Proof.Values, Map<String, ?>> claim,
      Log log) {
    this.statement = statement;
    this.seed = context.request().seed();
    this.best = new Listing(conclusions, false);
    this.light = new Listing(conclusions, true);
    this.claim = claim.apply(best);
    this.log = log;
  }

  private Findings(Findings other, Log log) {
    this.statement = other.statement;
    this.seed = other.seed;
    this.best = other.best;
    this.light = other.light;
    this.claim = other.claim;
    this.log = log;
  }

  public Findings withWarning(String warning) {
    List<String> warnings = new ArrayList<>(log.warnings());
    warnings.add(warning);
    return new Findings(this, new Log(log.trials(), log.doubt(), warnings));
  }

  /** Returns the best certificate. It has {@code trials} steps where a proof was not finished. */
  public byte[] certificate() {
    return write(best, claim);
  }

  /**
   * Returns a certificate of the same answer without floors and ceilings, which is quick to check.
   */
  public byte[] trialsOnly() {
    // Intervals rest on floors and ceilings.
    Map<String, ?> values = new LinkedHashMap<>(claim);
    values.remove("bounds");
    return write(light, values);
  }

  public List<String> warnings() {
    return List.copyOf(log.warnings());
  }

  /** Tells whether the best certificate is a proof, if the checker accepts it. */
  public boolean isProof() {
    return best.status() == Rule.Status.PROVED;
  }

  /** Returns a number that is less for the answer that deserves more trust. */
  double doubt() {
    return switch (best.status()) {
      case PROVED -> 0;
      case PROBABLE -> 1 + Math.min(1, log.doubt());
      case UNVERIFIED -> 3;
    };
  }

  private byte[] write(Listing listing, Map<String, ?> claimed) {
    List<DegreeStep.Trial> trials = new ArrayList<>();
    log.trials()
        .forEach(
            (ideal, run) -> {
              String id = listing.idOf(Node.of(ideal)).orElse("");
              run.forEach(trial -> trials.add(Evidence.trial(trial, id)));
            });
    return listing.write(
        statement,
        claimed,
        new Certificate.History(BigInteger.valueOf(seed), listing.route(), trials));
  }
}
