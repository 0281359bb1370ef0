package org.certichern.pieces.proof;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.certichern.certificate.Node;
import org.certichern.certificate.Step;
import org.certichern.certificate.pieces.Link;
import org.certichern.certificate.pieces.Piece;

/** The open pieces whose arguments are complete. Through them a citation has a value and a link. */
public final class Settled {
  private record Entry(Argument argument, BigInteger value) {}

  private final Map<Piece, Entry> entries = new HashMap<>();
  private final IdentityHashMap<Argument, Step> steps = new IdentityHashMap<>();

  /** Takes an argument whose open pieces are all settled. */
  public void add(Argument argument) {
    entries.put(argument.piece(), new Entry(argument, value(argument)));
  }

  public int size() {
    return entries.size();
  }

  /** Returns the Euler characteristic of a citation's piece. */
  public BigInteger value(Citation citation) {
    Argument target = citation.target();
    return target != null ? value(target) : citation.isPoint() ? BigInteger.ONE : BigInteger.ZERO;
  }

  /** Returns a link whose steps are made only when a certificate is written. */
  public Link link(Citation citation) {
    Argument target = citation.target();
    if (target == null) {
      return citation.identities().isEmpty()
          ? Link.PLAIN
          : Link.empty(citation.built(), citation.identities());
    }
    Node node = node(target);
    return citation.variables().isEmpty()
        ? Link.same(citation.built(), target.piece(), node, citation.identities())
        : Link.same(
            citation.built(), target.piece(), node, citation.variables(), citation.identities());
  }

  /** Returns the node of an argument, which is written once for each piece. */
  public Node node(Argument argument) {
    Argument whole = argument.isOpen() ? entry(argument).argument() : argument;
    return Node.shared(whole.piece(), () -> steps.computeIfAbsent(whole, this::step));
  }

  private Step step(Argument argument) {
    return argument
        .reason()
        .step(argument.piece(), argument.links().stream().map(this::link).toList());
  }

  private BigInteger value(Argument argument) {
    return argument.isOpen()
        ? entry(argument).value()
        : argument.reason().value(argument.links().stream().map(this::value).toList());
  }

  private Entry entry(Argument open) {
    return Objects.requireNonNull(entries.get(open.piece()));
  }
}
