package org.certichern.corpus.run;

import org.certichern.corpus.solve.Answer;
import org.certichern.corpus.solve.Limits;

/**
 * A line of the journal: how one case went.
 *
 * @param fingerprint that of the case as it then stood
 * @param micros the wall time, without the start of a worker
 * @param certificate the name of its file among the run's certificates; empty if there is none
 * @param copies how many merged runs had a result for the case
 */
record Outcome(
    String id,
    String fingerprint,
    Answer answer,
    long micros,
    Limits limits,
    String certificate,
    int copies) {

  /** Returns this outcome as the one that stands for several. */
  Outcome standingFor(int count, Answer verdict) {
    return new Outcome(id, fingerprint, verdict, micros, limits, certificate, count);
  }
}
