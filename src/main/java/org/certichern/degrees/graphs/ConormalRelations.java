package org.certichern.degrees.graphs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.certichern.algebra.Polynomial;
import org.certichern.degrees.Refinable;
import org.certichern.groebner.identities.RelationSource;

/** The relations of a conormal variety, which in time may give its {@link NashGraph}. */
public final class ConormalRelations implements Refinable {
  private final RelationSource own;
  private final Function<List<Polynomial>, Optional<NashGraph>> builder;
  private Optional<NashGraph> nash = Optional.empty();
  private int tried;

  ConormalRelations(RelationSource own, Function<List<Polynomial>, Optional<NashGraph>> builder) {
    this.own = own;
    this.builder = builder;
  }

  @Override
  public List<Polynomial> found() {
    return own.found();
  }

  @Override
  public List<Polynomial> withKoszul() {
    return own.withKoszul();
  }

  @Override
  public boolean findMore(long budget) {
    return own.findMore(budget);
  }

  @Override
  public Optional<NashGraph> finer() {
    if (nash.isEmpty() && found().size() > tried) {
      tried = found().size();
      nash = builder.apply(found());
    }
    return nash;
  }
}
