package org.certichern.prove.sections;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.certichern.certificate.Proof;
import org.certichern.certificate.Step;
import org.certichern.certificate.pieces.Piece;
import org.certichern.certificate.rules.PieceStep;
import org.certichern.pieces.Search;
import org.certichern.pieces.moves.FiniteSets;
import org.certichern.pieces.proof.Citation;
import org.certichern.prove.Context;
import org.certichern.prove.segre.Evidence;
import org.certichern.space.ChowClass;
import org.jspecify.annotations.Nullable;

/** Proves the class of projective pieces. Their sections share one search, and so its memory. */
public final class Sections {
  private final Context context;
  private final Search search;

  public Sections(Context context) {
    this.context = context;
    this.search =
        new Search(
            context.workers(),
            piece -> FiniteSets.move(piece, Evidence::derivation).stream().toList(),
            (done, open) -> context.progress().report("pieces", done, done + open));
  }

  /** Returns the csm fact of an ideal of P^n, unless the search gives up. */
  public Optional<Proof<ChowClass>> of(Ideal ideal) {
    return prove(Piece.of(ideal), null, Node.of(ideal));
  }

  public Optional<Proof<ChowClass>> of(Piece piece) {
    Optional<Closure> closure = Closure.of(piece, random(piece), context.workers());
    if (closure.isEmpty()) {
      return prove(piece, piece.written(), null);
    }
    Piece finite = closure.get().piece();
    return prove(finite, finite.written(), null)
        .map(
            proof -> Proof.deriving(closure.get().step().apply(proof), values -> values.of(proof)));
  }

  private SplittableRandom random(Piece piece) {
    return context.random(Ideal.of(piece.variables() - 1, piece.equations()), "sections");
  }

  private Optional<Proof<ChowClass>> prove(
      Piece piece, Piece.@Nullable Written written, @Nullable Node ideal) {
    Projection projection = Projection.of(piece, random(piece), context.workers()).orElse(null);
    if (projection == null) {
      return Optional.empty();
    }
    List<Polynomial> forms = projection.forms();
    List<Integer> order = order(piece, forms);
    List<PieceStep.Section> sections = new ArrayList<>();
    List<BigInteger> euler = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      Piece section = piece.section(forms, i);
      List<List<Integer>> charts =
          order.stream().map(v -> List.of(v + section.parameters())).toList();
      List<Piece> parts = new ArrayList<>();
      for (int chart = 0; chart < charts.size(); chart++) {
        context.workers().spend(1000L * section.variables() * section.members().size());
        parts.add(section.part(charts, chart));
      }
      List<Citation> proved = search.prove(parts).orElse(null);
      if (proved == null) {
        return Optional.empty();
      }
      sections.add(
          new PieceStep.Section(charts, proved.stream().map(search.settled()::link).toList()));
      euler.add(
          proved.stream().map(search.settled()::value).reduce(BigInteger.ZERO, BigInteger::add));
    }
    Step step =
        new PieceStep.Sections(
            written,
            ideal,
            Form.all(forms),
            Evidence.derivation(projection.derivation()),
            sections);
    return Optional.of(Proof.of(step, classOf(euler, piece.variables() - 1)));
  }

  /** The first chart should hold the whole piece, or else make the hyperplanes short. */
  private static List<Integer> order(Piece piece, List<Polynomial> forms) {
    int n = piece.variables();
    Set<Polynomial> units = Set.copyOf(piece.inequations());
    return IntStream.range(0, n)
        .boxed()
        .sorted(
            Comparator.comparing((Integer v) -> !units.contains(Polynomial.variable(n, v)))
                .thenComparing(v -> -forms.indexOf(Polynomial.variable(n, v)))
                .thenComparing(v -> -v))
        .toList();
  }

  /**
   * A hyperplane is {@code t = h/(1+h)}, so the part of dimension j pairs with {@code (t/(1-t))^j}.
   */
  private static ChowClass classOf(List<BigInteger> euler, int n) {
    List<BigInteger> coefficients = new ArrayList<>(Collections.nCopies(n + 1, BigInteger.ZERO));
    List<BigInteger> rest = new ArrayList<>(euler);
    for (int j = 0; j < euler.size(); j++) {
      coefficients.set(n - j, rest.get(j));
      for (int i = euler.size() - 2; i > j; i--) {
        rest.set(i, rest.get(i).add(rest.get(i + 1)));
      }
    }
    return new ChowClass(coefficients);
  }
}
