package org.certichern.check.degrees;

import static org.certichern.check.format.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.certichern.check.core.Bounds;
import org.certichern.check.core.Ideal;
import org.certichern.check.core.Step;
import org.certichern.check.format.Json;
import org.certichern.check.modular.Field;
import org.certichern.check.modular.Residues;

/**
 * Simple solutions of a slice bound a projective degree from below. See
 * docs/proofs/degrees.md#floor.
 */
public final class FloorRule {
  private FloorRule() {}

  public static void check(Step step) {
    step.fields(
        "ideal", "level", "dimension", "prime", "slice", "multipliers", "modulus", "coordinates");
    Ideal ideal = step.properIdeal();
    int level = ideal.level(step.get("level"));
    int i = step.get("dimension").between(1, ideal.n());
    Field field = new Field(step.get("prime"), step.budget);
    Residues residues = Residues.read(step.get("modulus"), field);
    List<long[]> u = new ArrayList<>(List.of(residues.t()));
    for (Json coordinate : step.get("coordinates").list(i - 1)) {
      u.add(field.vector(coordinate, residues.degree));
    }
    Slice slice = new Slice(step, ideal, level, i, field);

    require(slice.hasFullRank(), "the slice does not have rank i + 1");
    require(residues.isSquarefree(), "the modulus is not squarefree");
    Slice.Values values = slice.at(residues, u);
    require(values.solveEquations(), "a point does not solve the equations");
    require(residues.hasFullColumnRank(values.jacobian()), "a point is not a simple solution");
    require(residues.haveNoCommonRoot(values.generators), "a point lies on the zero scheme");

    step.derive(Bounds.trivial(ideal, level).withLower(i, BigInteger.valueOf(residues.degree)));
  }
}
