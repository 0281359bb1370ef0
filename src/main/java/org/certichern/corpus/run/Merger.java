package org.certichern.corpus.run;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.certichern.BadInputException;
import org.certichern.corpus.cases.Case;
import org.certichern.corpus.cases.Shard;
import org.certichern.corpus.cases.Values;
import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Grade;

/** Joins the folders of shards into that of a whole run, which can be resumed like any other. */
public final class Merger {
  private record Part(Path path, Setup setup) {
    Path plan() {
      return path.resolve(RunFolder.PLAN);
    }
  }

  private static final int SHARDS_NAMED = 20;

  private final List<Part> parts = new ArrayList<>();
  private final Consumer<String> warnings;

  /**
   * Looks at the folders, and passes over with a warning those in which no run has started.
   *
   * @throws BadInputException unless the rest share their solver, their seed and their cases
   */
  public Merger(List<Path> folders, Consumer<String> warnings) throws IOException {
    this.warnings = warnings;
    for (Path folder : folders) {
      Optional<Setup> setup = Journal.setup(folder.resolve(RunFolder.JOURNAL));
      if (setup.isPresent() && Files.exists(folder.resolve(RunFolder.PLAN))) {
        parts.add(new Part(folder, setup.get()));
      } else {
        warnings.accept(folder + " holds no run");
      }
    }
    if (parts.isEmpty()) {
      throw new BadInputException("there is no run to merge");
    }
    Part first = parts.get(0);
    BigInteger digest = Plan.digest(first.plan());
    for (Part part : parts.subList(1, parts.size())) {
      Optional<String> difference = first.setup.whole().difference(part.setup.whole());
      if (difference.isPresent()) {
        throw new BadInputException(part.path + " holds " + difference.get() + " as " + first.path);
      }
      if (!Plan.digest(part.plan()).equals(digest)) {
        throw new BadInputException(
            part.path + " and " + first.path + " ran different cases; resume the older of them");
      }
    }
    warnOfAbsentShards(first.setup.shard().count());
  }

  private void warnOfAbsentShards(int count) {
    List<Shard> present = parts.stream().map(part -> part.setup.shard()).toList();
    if (present.stream().allMatch(shard -> shard.count() == count)) {
      IntStream.rangeClosed(1, count)
          .mapToObj(index -> new Shard(index, count))
          .filter(shard -> !present.contains(shard))
          .limit(SHARDS_NAMED)
          .forEach(shard -> warnings.accept("no folder holds shard " + shard));
    }
  }

  /**
   * Writes the merged run, and returns its folder for the caller to close. The parts are only read.
   *
   * @param fresh whether a run that the folder already holds may be replaced
   */
  public RunFolder into(Path path, boolean fresh) throws IOException {
    for (Part part : parts) {
      if (Files.exists(path) && Files.isSameFile(path, part.path)) {
        throw new BadInputException(path + " cannot be both a part and the --output");
      }
    }
    if (!fresh && Files.exists(path.resolve(RunFolder.JOURNAL))) {
      throw new BadInputException(path + " already holds a run; give another --output, or --fresh");
    }
    RunFolder merged =
        RunFolder.open(path, parts.get(0).setup.whole(), RunFolder.Start.REPLACE, warnings);
    try {
      merged.write(RunFolder.PLAN, out -> Files.copy(parts.get(0).plan(), out));
      for (Part part : parts) {
        try (Journal journal = Journal.read(part.path.resolve(RunFolder.JOURNAL), warnings)) {
          Plan.forEach(part.plan(), part.setup.shard(), item -> add(item, part, journal, merged));
        }
      }
      return merged;
    } catch (IOException | RuntimeException e) {
      merged.close();
      throw e;
    }
  }

  private void add(Case item, Part part, Journal journal, RunFolder merged) throws IOException {
    Outcome next = journal.find(item).orElse(null);
    if (next == null) {
      return;
    }
    Path certificate = part.path.resolve(RunFolder.CERTIFICATES).resolve(item.certificateName());
    boolean certified = !next.certificate().isEmpty();
    if (certified && !Files.isRegularFile(certificate)) {
      warnings.accept(certificate + " is gone, so its result does not count");
      return;
    }
    Outcome known = merged.journal().find(item).orElse(null);
    if (known != null) {
      int copies = known.copies() + next.copies();
      Answer verdict = verdict(known.answer(), next.answer(), part.path);
      if (!verdict.equals(next.answer()) || verdict.equals(known.answer())) {
        merged.journal().append(known.standingFor(copies, verdict));
        return;
      }
      next = next.standingFor(copies, verdict);
    }
    for (String name : item.certificateNames()) {
      if (certified && Files.isRegularFile(certificate.resolveSibling(name))) {
        merged.keep(Files.copy(certificate.resolveSibling(name), merged.draft()), name);
      }
    }
    merged.journal().append(next);
  }

  /** Of two answers that agree keeps the one that says more. A failure is never hidden. */
  private static Answer verdict(Answer known, Answer next, Path from) {
    Values differing = next.values().contradicting(known.values());
    if (known.grade() == Grade.CONFLICT) {
      return known;
    }
    if (!differing.isEmpty()) {
      Values other = known.values().sharedWith(differing);
      return known.regraded(
          Grade.CONFLICT, from + " has " + differing + "; an earlier folder has " + other);
    }
    return weight(next.grade()) > weight(known.grade()) ? next : known;
  }

  private static int weight(Grade grade) {
    return grade.exitCode() == 1 ? Integer.MAX_VALUE : grade.rank();
  }
}
