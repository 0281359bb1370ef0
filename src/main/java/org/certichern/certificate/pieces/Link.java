package org.certichern.certificate.pieces;

import java.util.List;
import java.util.stream.IntStream;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.jspecify.annotations.Nullable;

/** Gives the value of a piece that a rule builds: that of a step about the same set, or 0. */
public record Link(
    @Nullable Node step,
    @Nullable List<Integer> variables,
    @Nullable List<Form> polynomials,
    @Nullable List<Written> identities) {
  /** An identity in symbols. */
  public record Written(
      @Nullable Form sum,
      @Nullable List<String> modulo,
      @Nullable List<String> coprime,
      @Nullable Long prime,
      @Nullable List<Long> at) {}

  /** For an affine piece without variables, or one that is empty at sight. */
  public static final Link PLAIN = new Link(null, null, null, null);

  /** Cites a piece that has the built one's members, but for order, repeats and constants. */
  public static Link to(Node step) {
    return new Link(step, null, null, null);
  }

  public static Link empty(Piece built, List<Identity> identities) {
    return new Symbols(built, built.with(List.of(), List.of())).link(null, null, identities);
  }

  public static Link same(Piece built, Piece cited, Node step, List<Identity> identities) {
    return identities.isEmpty() ? to(step) : new Symbols(built, cited).link(step, null, identities);
  }

  /**
   * Cites a piece whose variable k is variable {@code variables.get(k)} of the built one. The
   * identities are in the variables of the built piece.
   */
  public static Link same(
      Piece built, Piece cited, Node step, List<Integer> variables, List<Identity> identities) {
    int n = built.variables();
    if (cited.parameters() == built.parameters()
        && variables.equals(IntStream.range(0, n).boxed().toList())) {
      return same(built, cited, step, identities);
    }
    int[] targets = variables.stream().mapToInt(k -> k).toArray();
    return identities.isEmpty()
        ? new Link(step, variables, null, null)
        : new Symbols(built, cited.map(n, f -> f.rename(n, targets)))
            .link(step, variables, identities);
  }
}
