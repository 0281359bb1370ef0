package org.certichern.corpus.solve;

import java.nio.file.Path;
import org.certichern.corpus.cases.Case;

/**
 * One case, as a worker gets it.
 *
 * @param seed the case's own seed
 * @param draft the path where a certificate may be written; the run then gives it its name
 */
public record Task(Case item, long seed, Limits limits, String draft) {
  public Path draftPath() {
    return Path.of(draft);
  }
}
