package org.certichern.pieces.proof;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.pieces.Link;
import org.certichern.certificate.pieces.Piece;

/**
 * The pieces whose arguments are complete. Through them a citation has a value and a link. Each
 * piece keeps its first argument, so it is written once, and only cites earlier ones.
 */
public final class Settled {
  private record Entry(Node node, BigInteger value) {}

  private final Map<Piece, Entry> entries = new HashMap<>();
  private final IdentityHashMap<Argument, Step> steps = new IdentityHashMap<>();

  /** Takes an argument whose open pieces are all settled. */
  public void add(Argument argument) {
    entry(argument);
  }

  public int size() {
    return entries.size();
  }

  /** Returns the Euler characteristic of a citation's piece. */
  public BigInteger value(Citation citation) {
    Argument target = citation.target();
    if (target == null) {
      return citation.isPoint() ? BigInteger.ONE : BigInteger.ZERO;
    }
    return entry(target).value();
  }

  /** Returns a link whose steps are made only when a certificate is written. */
  public Link link(Citation citation) {
    Argument target = citation.target();
    if (target == null) {
      return citation.identities().isEmpty()
          ? Link.PLAIN
          : Link.empty(citation.built(), citation.identities());
    }
    Node node = entry(target).node();
    return citation.variables().isEmpty()
        ? Link.same(citation.built(), target.piece(), node, citation.identities())
        : Link.same(
            citation.built(), target.piece(), node, citation.variables(), citation.identities());
  }

  private Step step(Argument argument) {
    return argument
        .reason()
        .step(argument.piece(), argument.links().stream().map(this::link).toList());
  }

  private Entry entry(Argument argument) {
    Entry known = entries.get(argument.piece());
    if (known != null) {
      return known;
    }
    if (argument.isOpen()) {
      throw new IllegalStateException("a piece is left open");
    }
    BigInteger value = argument.reason().value(argument.links().stream().map(this::value).toList());
    Node node = trialsOnly -> steps.computeIfAbsent(argument, this::step);
    return entries.computeIfAbsent(argument.piece(), piece -> new Entry(node, value));
  }
}
