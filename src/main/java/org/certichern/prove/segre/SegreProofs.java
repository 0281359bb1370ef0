package org.certichern.prove.segre;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.certificate.Proof;
import org.certichern.degrees.Trial;
import org.certichern.prove.Context;
import org.certichern.prove.Findings;
import org.certichern.space.ChowClass;

/**
 * All the Segre classes that a plan needs. Each is found once, and all have an answer before any is
 * proved, so that a deadline leaves as much as it can.
 */
public final class SegreProofs {
  private final Context context;
  private final Map<Ideal, SegreProof> wanted = new LinkedHashMap<>();
  private List<IdealProof> proofs = List.of();

  public SegreProofs(Context context) {
    this.context = context;
  }

  /** Returns a node that has its step once {@link #find} has run. */
  public Proof<ChowClass> of(Ideal ideal, boolean ofMinors) {
    return wanted.computeIfAbsent(ideal, key -> new SegreProof(ideal, ofMinors, context));
  }

  /**
   * Finds all the classes, and returns the findings that a driver makes of them. It offers the
   * first answer as soon as there is one, and what it has if it is stopped.
   */
  public Findings find(Function<Findings.Log, Findings> driver) {
    int open = answer();
    if (!isFinished()) {
      context.offer(driver.apply(log()));
    }
    try {
      each(
          context.proving() ? "floors and ceilings" : "further trials",
          context.proving() ? IdealProof::prove : proof -> proof.repeat(open));
    } catch (Deadline.Expired | OutOfMemoryError stopped) {
      context.offer(driver.apply(log()));
      throw stopped;
    }
    Findings findings = driver.apply(log());
    return context.proving() && !isFinished()
        ? findings.withWarning("floors and ceilings did not meet modulo the forced prime")
        : findings;
  }

  /** Proves all the classes, and tells whether it could. Only a forced prime lets it give up. */
  public boolean prove() {
    answer();
    each("floors and ceilings", IdealProof::prove);
    return isFinished();
  }

  private boolean isFinished() {
    return proofs.stream().allMatch(IdealProof::isFinished);
  }

  private Findings.Log log() {
    Map<Ideal, List<Trial>> trials = new LinkedHashMap<>();
    proofs.forEach(proof -> trials.put(proof.ideal(), List.copyOf(proof.trials())));
    return new Findings.Log(
        trials, proofs.stream().mapToDouble(IdealProof::doubt).sum(), List.of());
  }

  /** Gives each class a value, and returns the number of degrees that rest on trials. */
  private int answer() {
    List<SegreProof> all = new ArrayList<>(wanted.values());
    List<Optional<Ideal>> needed = phase("simplifying", all, SegreProof::simplify);
    Map<Ideal, SegreProof> first = new LinkedHashMap<>();
    for (int k = 0; k < all.size(); k++) {
      SegreProof proof = all.get(k);
      needed.get(k).ifPresent(ideal -> first.putIfAbsent(ideal, proof));
    }
    proofs =
        phase(
            "codimensions",
            new ArrayList<>(first.entrySet()),
            entry ->
                entry.getKey().space().isProjective()
                    ? new DegreeProof(entry.getKey(), entry.getValue().larger(), context)
                    : new ToricProof(entry.getKey(), context));
    Map<Ideal, IdealProof> byIdeal = new LinkedHashMap<>();
    proofs.forEach(proof -> byIdeal.put(proof.ideal(), proof));
    for (int k = 0; k < all.size(); k++) {
      SegreProof proof = all.get(k);
      needed.get(k).ifPresent(ideal -> proof.use(Objects.requireNonNull(byIdeal.get(ideal))));
    }
    int open = proofs.stream().mapToInt(IdealProof::openDegrees).sum();
    each("trials", proof -> proof.answer(open));
    return open;
  }

  private void each(String name, Consumer<IdealProof> action) {
    phase(
        name,
        proofs,
        proof -> {
          action.accept(proof);
          return proof;
        });
  }

  private <A, B> List<B> phase(String name, List<A> items, Function<A, B> task) {
    AtomicInteger done = new AtomicInteger();
    context.progress().report(name, 0, items.size());
    return context
        .workers()
        .map(
            items,
            item -> {
              B result = task.apply(item);
              context.progress().report(name, done.incrementAndGet(), items.size());
              return result;
            });
  }
}
