package org.certichern.input.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.Product;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.Dialect;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Ring;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;

/**
 * Turns a finished draft into a statement, refuses what does not fit its space, and notes what was
 * assumed.
 */
final class Assembly {
  private final Draft draft;
  private final Budget budget;
  private final Ring ring;
  private final List<Draft.Placed> optionalMinus;
  private final List<Draft.Placed> optionalIn;
  private final Space space;
  private final List<String> names;
  private final Optional<Statement.Toric> toric;

  /** The place of each symbol among the coordinates, or -1. */
  private final int[] targets;

  Assembly(Draft draft, List<Draft.Placed> optionalMinus, List<Draft.Placed> optionalIn) {
    this.draft = draft;
    this.budget = draft.budget();
    this.ring = draft.vocabulary().ring();
    this.optionalMinus = optionalMinus;
    this.optionalIn = optionalIn;
    this.space = draft.geometry().kind();
    this.names = coordinates(draft, space);
    this.toric = draft.geometry().toric(space, names);
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    this.targets =
        ring.symbols().stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
  }

  private static List<String> coordinates(Draft draft, Space space) {
    Vocabulary vocabulary = draft.vocabulary();
    List<String> met = vocabulary.ring().names();
    int count = draft.geometry().coordinates(space);
    if (met.isEmpty() && count > 0) {
      if (count > Budget.VARIABLES) {
        throw Budget.past("the number of variables", Budget.VARIABLES);
      }
      return Polynomial.names("x", count);
    }
    List<String> names = draft.parameters().without(vocabulary.ordered());
    if (names.isEmpty()) {
      throw new Refusal(
          (draft.part(Draft.Part.IDEAL).isEmpty()
                  ? "the input is empty: no polynomials and no variables"
                  : "no variables")
              + "; name them in a line 'variables: x, y, z' or with --variables");
    }
    // The variables that a script's reader added come first, and are in no doubt.
    List<String> inferred = met.subList(met.size() - draft.firstUses().size(), met.size());
    for (int k = 0; k < inferred.size(); k++) {
      String doubt = vocabulary.doubt(inferred.get(k));
      if (doubt != null && !draft.parameters().has(inferred.get(k))) {
        throw draft
            .firstUses()
            .get(k)
            .error(
                Source.quote(inferred.get(k))
                    + " is ambiguous: it may be a variable, or "
                    + doubt
                    + "; name the variables in a line 'variables: ...' or with --variables");
      }
    }
    return names;
  }

  Statement statement() {
    List<Draft.Placed> all =
        Stream.of(
                draft.part(Draft.Part.IDEAL),
                draft.part(Draft.Part.IN),
                draft.part(Draft.Part.MINUS),
                optionalIn,
                optionalMinus)
            .flatMap(List::stream)
            .toList();
    if (!all.isEmpty()) {
      all.get(0)
          .place()
          .run(
              () ->
                  draft
                      .parameters()
                      .require(
                          ring,
                          all.stream().flatMap(placed -> placed.factors().stream()).toList()));
    }
    List<Draft.Placed> explicit = new ArrayList<>();
    List<List<Integer>> general = new ArrayList<>(draft.geometry().general(toric, names));
    general.addAll(generalForms(explicit));
    Statement statement =
        new Statement(
            space,
            names,
            single(convert(explicit)),
            either(Draft.Part.MINUS, optionalMinus),
            toric,
            general,
            single(either(Draft.Part.IN, optionalIn)),
            draft.geometry().point(space, names));
    noteAssumptions(statement);
    return statement;
  }

  private static List<RationalPolynomial> single(List<Product> products) {
    return products.stream().map(product -> product.factors().get(0)).toList();
  }

  /** Returns the classes of the generators that are general forms, and collects the others. */
  private List<List<Integer>> generalForms(List<Draft.Placed> explicit) {
    Map<Integer, List<Integer>> forms = new LinkedHashMap<>();
    for (Draft.Placed placed : draft.part(Draft.Part.IDEAL)) {
      Poly f = placed.factors().get(0);
      int index = f.size() == 1 ? Poly.of(ring, f.monomial(0)).variable() : -1;
      List<Integer> degree = ring.generalDegree(index);
      if (degree == null) {
        explicit.add(placed);
      } else if (space == Space.AFFINE || space == Space.TORUS) {
        throw placed
            .place()
            .error(
                "a random form is homogeneous, so it is no general polynomial of this space;"
                    + " for one of those, use --general "
                    + Headers.text(degree));
      } else {
        placed.place().run(() -> Gradings.requireNef(toric, List.of(degree), names));
        forms.put(index, degree);
        draft.note(
            "a random form was read as a general one: the answer holds for almost all forms of its degree");
      }
    }
    return List.copyOf(forms.values());
  }

  /** Returns a part as the text or its option gives it. */
  private List<Product> either(Draft.Part part, List<Draft.Placed> optional) {
    List<Product> written = convert(draft.part(part));
    List<Product> asked = convert(optional);
    if (!written.isEmpty()
        && !asked.isEmpty()
        && !new HashSet<>(written).equals(new HashSet<>(asked))) {
      throw optional
          .get(0)
          .place()
          .error(
              "--"
                  + part.label()
                  + " contradicts the input, which has "
                  + (part == Draft.Part.IN ? "an 'in'" : "a minus")
                  + " of its own");
    }
    return asked.isEmpty() ? written : asked;
  }

  private List<Product> convert(List<Draft.Placed> all) {
    List<Product> converted = new ArrayList<>();
    for (Draft.Placed placed : all) {
      String name = "polynomial " + (converted.size() + 1);
      converted.add(placed.place().get(() -> product(placed.factors(), name)));
    }
    return converted;
  }

  private Product product(List<Poly> written, String name) {
    List<Poly> factors =
        Factors.of(
            Factors.product(written.stream().map(draft.parameters()::applied).toList(), budget));
    if (factors.size() > 1
        && factors.stream()
            .anyMatch(f -> f.size() == 0 || (space != Space.TORUS && f.isLaurent()))) {
      factors = List.of(new Factors(factors).expanded(budget));
    }
    String role = factors.size() == 1 ? name : "a factor of " + name;
    return new Product(factors.stream().map(f -> convert(f, role)).toList());
  }

  private RationalPolynomial convert(Poly f, String name) {
    ring.requireExplicit(f);
    budget.memory(100 + f.size() * (48 + 4L * names.size()));
    budget.work(f.size() * (names.size() / 16L));
    if (space != Space.TORUS && f.isLaurent()) {
      throw new Refusal(
          name
              + " divides by a variable; a Laurent polynomial needs 'space: torus' or --space torus");
    }
    RationalPolynomial converted = f.renamed(names.size(), targets);
    if (space == Space.PROJECTIVE || space == Space.TORIC) {
      Gradings.requireHomogeneous(converted, toric, name, names);
    }
    return converted;
  }

  private void noteAssumptions(Statement statement) {
    if (!ring.finiteField().isEmpty()) {
      String example = ring.residues().example();
      draft.note(
          "warning: the ring is over "
              + Source.excerpt(ring.finiteField())
              + ", but the coefficients are read as integers"
              + (example.isEmpty() ? "" : ", " + Source.excerpt(example) + ",")
              + " and the answer is over Q");
    }
    String values = draft.parameters().note();
    if (!values.isEmpty()) {
      draft.note(values);
    }
    noteSpace(statement);
    List<Draft.Placed> ideal = draft.part(Draft.Part.IDEAL);
    for (Draft.Placed placed : ideal) {
      Poly f = placed.factors().get(0);
      if (ideal.size() > 1 && f.size() == 1 && f.isConstant()) {
        draft.note(
            "warning: a generator on line "
                + draft.source().line(placed.place().offset())
                + " is a number, so the set is empty");
        break;
      }
    }
    if (statement.equations().isEmpty()
        && statement.general().isEmpty()
        && statement.minus().isEmpty()
        && space == Space.PROJECTIVE) {
      draft.note("there are no equations, so the set is the whole space");
    }
    if (draft.source().isLegacy()) {
      draft.note("the file is not UTF-8, and was read as Windows-1252");
    }
  }

  private void noteSpace(Statement statement) {
    String ambient =
        switch (space) {
              case PROJECTIVE -> "P^";
              case AFFINE -> "A^";
              case TORUS -> "the torus (C*)^";
              case TORIC -> "a toric variety of dimension ";
            }
            + statement.n()
            + " with coordinates "
            + Names.list(names);
    boolean assumed = draft.geometry().space() == null && toric.isEmpty();
    boolean inferred = !draft.vocabulary().isDeclared() && ring.size() > 0;
    if (inferred) {
      draft.note(
          "no variables are declared, so the ambient space is assumed to be "
              + ambient
              + "; --variables"
              + (assumed ? " and --space change" : " changes")
              + " that");
    } else if (assumed && draft.dialect() != Dialect.PLAIN && draft.dialect() != Dialect.JSON) {
      draft.note("the ambient space is assumed to be " + ambient + "; --space changes that");
    }
    if (toric.isPresent()
        && draft.dialect() != Dialect.JSON
        && (inferred || !Geometry.isProduct(toric.get().degrees()))) {
      draft.note(
          (inferred ? "warning: by their alphabetical order, " : "")
              + "the degrees of "
              + Names.list(names)
              + " are "
              + Names.list(toric.get().degrees().stream().map(Headers::text).toList()));
    }
  }
}
