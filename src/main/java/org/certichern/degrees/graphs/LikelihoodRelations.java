package org.certichern.degrees.graphs;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.groebner.identities.RelationSource;

/**
 * The relations of a likelihood graph. Those that matter have high degrees and no symmetry, so most
 * are made from relations of the conormal variety: its y are these y over the x.
 */
public final class LikelihoodRelations implements RelationSource {
  private final RelationSource own;
  private final RelationSource conormal;
  private final int xs;
  private final Set<Polynomial> found = new LinkedHashSet<>();

  public LikelihoodRelations(RelationSource own, RelationSource conormal, int xs) {
    this.own = own;
    this.conormal = conormal;
    this.xs = xs;
  }

  @Override
  public List<Polynomial> found() {
    found.addAll(own.withKoszul());
    conormal.found().forEach(relation -> found.add(pullBack(relation)));
    return List.copyOf(found);
  }

  @Override
  public boolean findMore(long budget) {
    int before = found.size();
    while (found().size() == before) {
      boolean more = conormal.findMore(budget / 2);
      if (!own.findMore(budget / 2) && !more) {
        return false;
      }
    }
    return true;
  }

  private Polynomial pullBack(Polynomial relation) {
    Polynomial.Builder laurent = new Polynomial.Builder(2 * xs);
    for (int k = 0; k < relation.size(); k++) {
      int[] exponents = relation.monomial(k).exponents();
      for (int l = 0; l < xs; l++) {
        exponents[l] -= exponents[xs + l];
      }
      laurent.add(Monomial.of(exponents), relation.coefficient(k));
    }
    Polynomial f = laurent.build();
    int[] content = Arrays.copyOf(Arrays.copyOf(f.monomialContent().exponents(), xs), 2 * xs);
    return f.times(Monomial.one(2 * xs).over(Monomial.of(content))).primitive();
  }
}
