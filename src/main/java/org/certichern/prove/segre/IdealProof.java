package org.certichern.prove.segre;

import java.util.List;
import org.certichern.algebra.Ideal;
import org.certichern.certificate.Proof;
import org.certichern.degrees.Trial;
import org.certichern.space.ChowClass;

/** The search for the Segre class of one proper ideal, from the numbers of its blow-up. */
interface IdealProof extends Proof<ChowClass> {
  Ideal ideal();

  /** Returns the trials for a certificate's record. */
  List<Trial> trials();

  /** Returns how many numbers rest on trials. */
  int openDegrees();

  /** Finds a first answer, for a result that rests on some number of degrees in all. */
  void answer(int openInAll);

  /** Runs the further trials that the failure bound needs. */
  void repeat(int openInAll);

  void prove();

  boolean isFinished();

  /** Returns roughly the failure bound of the answer so far. */
  double doubt();
}
