package org.certichern.pieces.proof;

import java.util.ArrayList;
import java.util.List;
import org.certichern.certificate.pieces.Piece;

/**
 * One step of a proof, with the steps that it cites. It is equal only to itself, since it can be
 * the root of a very large graph.
 */
public final class Argument {
  private final Piece piece;
  private final Reason reason;
  private final List<Citation> links;

  /** Takes the links in the order that the reason documents. */
  public Argument(Piece piece, Reason reason, List<Citation> links) {
    this.piece = piece;
    this.reason = reason;
    this.links = List.copyOf(links);
  }

  public Piece piece() {
    return piece;
  }

  public Reason reason() {
    return reason;
  }

  public List<Citation> links() {
    return links;
  }

  boolean isOpen() {
    return reason.equals(Reason.OPEN);
  }

  /** Returns the pieces that are left open here and below, with repeats. */
  public List<Piece> open() {
    List<Piece> open = new ArrayList<>();
    collectOpen(open);
    return open;
  }

  private void collectOpen(List<Piece> open) {
    if (isOpen()) {
      open.add(piece);
    }
    for (Citation link : links) {
      if (link.target() != null) {
        link.target().collectOpen(open);
      }
    }
  }
}
