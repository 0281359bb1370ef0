package org.certichern.input.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.expression.Ring;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens.Kind;
import org.jspecify.annotations.Nullable;

/**
 * What the text and the options say of the ambient space, and of the general forms and the point in
 * it.
 */
public final class Geometry {
  /** A value, and where it was given: in an option, or at an offset of the text. */
  private record Given<T>(T value, Place place) {}

  private final Draft draft;
  private @Nullable Space space;
  private @Nullable Given<Integer> dimension;
  private @Nullable Given<List<List<Integer>>> degrees;
  private @Nullable Given<List<List<Integer>>> rays;
  private @Nullable Given<List<List<Integer>>> cones;
  private @Nullable Given<List<Integer>> ample;
  private @Nullable Given<List<List<Integer>>> general;
  private @Nullable Given<List<BigFraction>> point;

  /** The ample class that goes with a space's name, unless the user gives another. */
  private @Nullable List<Integer> usual;

  /** Whether the grading is only that of a script's ring, which an affine space has no use for. */
  private boolean incidental;

  Geometry(Draft draft) {
    this.draft = draft;
    this.space = draft.options().space();
  }

  /** Returns the kind of space, if anything has named it. */
  public @Nullable Space space() {
    return space;
  }

  void space(String label, int offset) {
    for (Space named : Space.values()) {
      if (named.label().equalsIgnoreCase(label.strip())) {
        if (space != null && space != named) {
          throw new Refusal(
              offset,
              draft.options().space() == null
                  ? "the input names two kinds of space: " + space.label() + " and " + named.label()
                  : "--space "
                      + space.label()
                      + " contradicts the input, whose space is "
                      + named.label());
        }
        space = named;
        return;
      }
    }
    throw new Refusal(
        offset,
        "unknown space " + Source.quote(label) + ": use projective, affine, torus or toric");
  }

  void dimension(int n, Place place) {
    if (dimension != null && dimension.value != n) {
      throw place.error("the input names spaces of two dimensions");
    }
    dimension = new Given<>(n, place);
  }

  /** Takes a space that has a name. */
  public void named(Statement.Toric named, Place place) {
    if (named.degrees().stream().allMatch(List.of(1)::equals)) {
      place.run(() -> space("projective", place.offset()));
      dimension(named.degrees().size() - 1, place);
    } else {
      degrees = merged("grading", degrees, named.degrees(), place);
      usual = named.ample();
    }
  }

  /** Takes the grading of a ring, without the variables that have values. */
  void graded(Ring ring, Place place) {
    List<List<Integer>> kept = new ArrayList<>();
    for (int k = 0; k < ring.degrees().size(); k++) {
      if (!draft.parameters().has(ring.symbols().get(k))) {
        kept.add(ring.degrees().get(k));
      }
    }
    if (!kept.stream().allMatch(List.of(1)::equals)) {
      incidental = degrees == null;
      degrees = merged("grading", degrees, kept, place);
      usual = ring.ample();
    }
  }

  /** Takes the general forms of a text that has no header for them. */
  public void general(List<List<Integer>> classes, Place place) {
    general = merged("general", general, classes, place);
  }

  /** Takes the point of a text that has no header for it. */
  public void point(List<BigFraction> coordinates, Place place) {
    point = merged("point", point, coordinates, place);
  }

  /**
   * Reads the value of {@code grading}, {@code ample}, {@code rays}, {@code cones}, {@code general}
   * or {@code point}.
   */
  public void read(String key, Formula formula, Place place) {
    switch (key) {
      case "grading" -> {
        if (formula.kind() == Kind.NAME
            || (formula.is("(") && formula.tokens.isName(formula.at + 1))) {
          named(Ambient.named(formula.tokens, formula.at, formula.end), place);
        } else {
          degrees = merged(key, degrees, Headers.vectors(formula), place);
        }
      }
      case "rays" -> rays = merged(key, rays, Headers.vectors(formula), place);
      case "cones" -> cones = merged(key, cones, Headers.vectors(formula), place);
      case "ample" -> ample = merged(key, ample, Headers.vector(formula), place);
      case "general" -> general(Headers.vectors(formula), place);
      case "point" -> point(Headers.point(formula), place);
      default -> throw new IllegalArgumentException(key);
    }
  }

  private <T> Given<T> merged(String key, @Nullable Given<T> old, T value, Place place) {
    if (old != null && !old.value.equals(value)) {
      throw place.error(
          old.place.source().equals(draft.source())
              ? "the input gives '" + key + "' twice, and they differ"
              : old.place.source().name()
                  + " contradicts the input, which has a '"
                  + key
                  + "' of its own");
    }
    return new Given<>(value, place);
  }

  /** Settles the kind of space, once the text is read. */
  Space kind() {
    if (rays != null || cones != null) {
      if (rays == null || cones == null) {
        throw Objects.requireNonNullElse(rays, cones)
            .place
            .error("a fan needs both 'rays' and 'cones'");
      }
      Statement.Toric fan = fan(rays, cones);
      degrees = merged("grading", degrees, fan.degrees(), rays.place);
      usual = fan.ample();
    }
    if (incidental && (space == Space.AFFINE || space == Space.TORUS)) {
      degrees = null;
    }
    if (degrees != null && space != null && space != Space.TORIC) {
      throw degrees.place.error(
          "a grading makes the space toric, which contradicts its being called " + space.label());
    }
    if (degrees == null && (space == Space.TORIC || ample != null)) {
      throw (ample != null ? ample.place : draft.place(0))
          .error("a toric space needs a 'grading', a fan, or its variables in groups");
    }
    return degrees != null ? Space.TORIC : space != null ? space : Space.PROJECTIVE;
  }

  private Statement.Toric fan(Given<List<List<Integer>>> rays, Given<List<List<Integer>>> cones) {
    return rays.place.get(() -> Gradings.ofFan(rays.value, cones.value));
  }

  /** Returns how many coordinates the space is known to have, or 0. */
  int coordinates(Space kind) {
    return degrees != null
        ? degrees.value.size()
        : dimension == null ? 0 : dimension.value + (kind == Space.PROJECTIVE ? 1 : 0);
  }

  /**
   * Returns the grading, once it is known to define a smooth projective variety with these
   * coordinates.
   */
  Optional<Statement.Toric> toric(Space kind, List<String> names) {
    int count = coordinates(kind);
    if (degrees == null) {
      if (dimension != null && count != names.size()) {
        throw dimension.place.error(
            "the space has dimension "
                + dimension.value
                + ", but the variables are "
                + Names.list(names)
                + "; name them all with --variables");
      }
      return Optional.empty();
    }
    List<List<Integer>> all = degrees.value;
    if (count != names.size()) {
      throw degrees.place.error(
          "the grading has "
              + count
              + " degrees, one for each variable, but the variables are "
              + Names.list(names));
    }
    int rank = all.get(0).size();
    if (all.stream().anyMatch(degree -> degree.size() != rank)) {
      throw degrees.place.error("the degrees of the grading differ in length");
    }
    boolean negated = all.stream().allMatch(List.of(-1)::equals);
    if (rank == 1 && !isProduct(all) && !negated) {
      throw degrees.place.error(
          "weighted degrees are not supported: a weighted projective space is singular, or a stack;"
              + " only smooth projective toric varieties are"
              + (incidental ? "; for a set in affine space, use --space affine" : ""));
    }
    List<Integer> theta =
        ample != null
            ? ample.value
            : usual != null
                ? usual
                : isProduct(all) || negated ? Collections.nCopies(rank, negated ? -1 : 1) : null;
    if (theta == null) {
      throw degrees.place.error(
          "this grading is not that of a product of projective spaces, so it needs an ample class;"
              + " give one with 'ample:' or --ample");
    }
    Place place = ample != null ? ample.place : degrees.place;
    if (theta.size() != rank) {
      throw place.error("the ample class must have " + rank + " entries, as each degree has");
    }
    Statement.Toric toric = new Statement.Toric(all, theta);
    place.run(() -> Gradings.require(toric, names));
    return Optional.of(toric);
  }

  /** Tells whether each degree is a unit vector. */
  static boolean isProduct(List<List<Integer>> degrees) {
    return degrees.stream()
        .allMatch(
            d -> Collections.frequency(d, 1) == 1 && Collections.frequency(d, 0) == d.size() - 1);
  }

  /** Returns the classes of the general forms that a header or an option names. */
  List<List<Integer>> general(Optional<Statement.Toric> toric, List<String> names) {
    if (general == null) {
      return List.of();
    }
    List<List<Integer>> classes = general.value;
    general.place.run(() -> Gradings.requireNef(toric, classes, names));
    return classes;
  }

  /** Returns the point, or no coordinates. */
  List<BigFraction> point(Space kind, List<String> names) {
    if (point == null) {
      return List.of();
    }
    if (point.value.size() != names.size()) {
      throw point.place.error(
          "the point has "
              + point.value.size()
              + " coordinates, but needs one for each of "
              + Names.list(names));
    }
    int zeros = Collections.frequency(point.value, BigFraction.ZERO);
    if (kind == Space.TORUS ? zeros > 0 : kind != Space.AFFINE && zeros == names.size()) {
      throw point.place.error(
          kind == Space.TORUS
              ? "a point of a torus has no coordinate 0"
              : "the coordinates of a point of a "
                  + kind.label()
                  + " space cannot all be 0; for the origin of affine space, use --space affine");
    }
    return point.value;
  }
}
