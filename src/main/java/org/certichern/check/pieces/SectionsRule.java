package org.certichern.check.pieces;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.certichern.check.arithmetic.Polynomial;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.arithmetic.Sum;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Derivation;

/**
 * The Euler characteristics of its general linear sections give c_SM of a piece. See
 * docs/proofs/pieces.md#sections.
 */
public final class SectionsRule {
  private SectionsRule() {}

  public static void check(Step step) {
    Piece piece = Piece.of(step, "forms", "derivation", "sections");
    require(piece.projective(), "the piece is not projective");
    List<Polynomial> forms = new ArrayList<>();
    for (Json text : step.get("forms").list()) {
      forms.add(piece.member(text));
      text.require(forms.get(forms.size() - 1).totalDegree == 1, "the degree is not 1");
    }
    require(forms.size() <= piece.size(), "there are more forms than variables");
    Derivation.requireEmptiness(step, piece.ring(), Ideal.join(piece.equations(), forms));

    List<BigInteger> euler = new ArrayList<>();
    for (Json json : step.get("sections").list(forms.size())) {
      Piece section = section(piece, forms, euler.size());
      json.only(List.of("charts", "parts"));
      euler.add(
          ChartsRule.sum(step, "sections", json, List.of(section), ChartsRule.singletons(section)));
    }
    step.note("section_euler", euler);
    piece.derive(step, classOf(euler, piece));
  }

  /** Sets each of the first i forms equal to a general combination of the later ones. */
  private static Piece section(Piece piece, List<Polynomial> forms, int i) {
    int parameters = i * (forms.size() - i);
    Ring ring = Ring.projective((long) parameters + piece.size() - 1, piece.ring().budget);
    int[] shift = IntStream.range(parameters, ring.size()).toArray();
    List<Polynomial> moved = forms.stream().map(f -> Terms.renamed(f, ring, shift)).toList();
    List<Polynomial> hyperplanes = new ArrayList<>();
    for (int j = 0; j < i; j++) {
      Sum sum = new Sum(ring).add(moved.get(j));
      for (int k = i; k < forms.size(); k++) {
        sum.addProduct(ring.variable(j * (forms.size() - i) + k - i), moved.get(k));
      }
      hyperplanes.add(sum.total());
    }
    Piece set = piece.renamed(ring, shift).andZero(hyperplanes);
    return new Piece(ring, true, parameters, set.equations(), set.inequations());
  }

  /** The section by i hyperplanes pairs the class with (h / (1+h))^i. This undoes that. */
  private static Value classOf(List<BigInteger> euler, Piece piece) {
    List<BigInteger> byDimension = new ArrayList<>(euler);
    for (int pass = euler.size() - 2; pass >= 1; pass--) {
      for (int j = pass; j < euler.size() - 1; j++) {
        piece.ring().budget.spend(piece.ring().budget.words(byDimension.get(j)));
        byDimension.set(j, byDimension.get(j).add(byDimension.get(j + 1)));
      }
    }
    byDimension.addAll(Collections.nCopies(piece.size() - euler.size(), BigInteger.ZERO));
    Collections.reverse(byDimension);
    return new Value(byDimension);
  }
}
