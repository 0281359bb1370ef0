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
  /** Returns where the certificate with one of the case's names may be written. */
  public Path draftPath(String name) {
    return Path.of(
        name.equals(item.certificateName())
            ? draft
            : draft + name.substring(name.lastIndexOf('+')));
  }
}
