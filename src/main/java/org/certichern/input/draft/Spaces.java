package org.certichern.input.draft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.certichern.algebra.Statement;
import org.certichern.algebra.Statement.Space;
import org.certichern.input.expression.Ring;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Refusal;

/** The toric varieties that have names, by their gradings. See docs/input.md#toric-spaces. */
public final class Spaces {
  private static final String NUMBER = "[({]?+(\\d{1,4}+)[)}]?+";
  private static final String PROJECTIVE_NAME = "(?:C?PP?+|ℙ)";
  private static final Pattern PROJECTIVE =
      Pattern.compile(PROJECTIVE_NAME + "(?:[_^][({](\\d{1,4})[)}]|[_^]?+(\\d{1,4}+))");
  private static final Pattern WEIGHTED =
      Pattern.compile(
          "W?"
              + PROJECTIVE_NAME
              + "(?:\\^?\\d{1,4})?_?[(\\[{](\\d{1,4}(?:,\\d{1,4}){1,999}+)[)\\]}]");
  private static final Pattern HIRZEBRUCH =
      Pattern.compile("(?:[Hh]irzebruch(?:[Ss]urface)?+|F|Σ)_?+(?:[({](\\d{1,4})[)}]|(\\d{1,4}+))");
  private static final Pattern DEL_PEZZO = Pattern.compile("dP_?+([123])");
  private static final Pattern BUNDLE =
      Pattern.compile(PROJECTIVE_NAME + "\\((O[-+O(),\\d^]*)\\)over");
  private static final Pattern SUMMAND =
      Pattern.compile("O(?:\\((-?\\d{1,4}(?:,-?\\d{1,4}){0,99}+)\\))?(?:\\^(\\d{1,3}))?");
  private static final Pattern POWER = Pattern.compile("\\^" + NUMBER);

  private final String text;
  private final Matcher matcher;
  private int at;
  private int depth;

  private Spaces(String text) {
    this.text = text;
    this.matcher = PROJECTIVE.matcher(text);
  }

  /** Reads a name without spaces, such as {@code P^1xP^2} or {@code P(O+O(2))overP^2}. */
  public static Statement.Toric named(String text) {
    Spaces reader = new Spaces(text);
    Statement.Toric space = reader.factors();
    if (reader.at < text.length()) {
      throw unknown();
    }
    return space;
  }

  private static Refusal unknown() {
    return new Refusal(
        "unknown space: write projective, affine, torus, P^n, A^n, a ring such as Q[x,y,z], a product"
            + " such as P^1 x P^2, Hirzebruch(a), dP1 to dP3, or P(O + O(2)) over P^2");
  }

  private boolean match(Pattern pattern) {
    boolean found = matcher.usePattern(pattern).region(at, text.length()).lookingAt();
    at = found ? matcher.end() : at;
    return found;
  }

  private boolean accept(String signs) {
    boolean found = at < text.length() && signs.indexOf(text.charAt(at)) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private int index() {
    return Integer.parseInt(matcher.group(matcher.group(1) != null ? 1 : 2));
  }

  private Statement.Toric factors() {
    if (++depth > Budget.NESTING) {
      throw Budget.past("the depth of nesting", Budget.NESTING);
    }
    Statement.Toric space = factor();
    while (accept("xX*")) {
      space = product(space, factor());
    }
    depth--;
    return space;
  }

  private Statement.Toric factor() {
    if (accept("(")) {
      Statement.Toric inner = factors();
      if (!accept(")")) {
        throw unknown();
      }
      int count = match(POWER) ? index() : 1;
      return Collections.nCopies(count, inner).stream()
          .reduce(Spaces::product)
          .orElseThrow(Spaces::unknown);
    }
    if (match(WEIGHTED)) {
      return new Statement.Toric(
          integers(matcher.group(1)).stream().map(List::of).toList(), List.of(1));
    }
    if (match(PROJECTIVE)) {
      return projective(index());
    }
    if (match(HIRZEBRUCH)) {
      return hirzebruch(index());
    }
    if (match(DEL_PEZZO)) {
      return delPezzo(index());
    }
    if (!match(BUNDLE)) {
      throw unknown();
    }
    String summands = matcher.group(1);
    Statement.Toric base = factors();
    List<List<Integer>> twists = new ArrayList<>();
    for (String summand : summands.split("\\+", -1)) {
      Matcher line = SUMMAND.matcher(summand);
      if (!line.matches() || twists.size() > Budget.VARIABLES) {
        throw unknown();
      }
      twists.addAll(
          Collections.nCopies(
              line.group(2) == null ? 1 : Integer.parseInt(line.group(2)),
              line.group(1) == null
                  ? Collections.nCopies(base.ample().size(), 0)
                  : integers(line.group(1))));
    }
    return bundle(base, twists);
  }

  private static List<Integer> integers(String list) {
    return Stream.of(list.split(",", -1)).map(Integer::valueOf).toList();
  }

  /** Makes a ring that of a space. */
  public static void grade(Ring ring, Statement.Toric space) {
    ring.grade(space.degrees(), space.ample());
    ring.space(ring.degrees().isEmpty() ? Space.PROJECTIVE : Space.TORIC);
  }

  public static Statement.Toric projective(int n) {
    if (n < 0 || n >= Budget.VARIABLES) {
      throw n < 0
          ? new Refusal("a projective space needs a coordinate")
          : Budget.past("the number of variables", Budget.VARIABLES);
    }
    return new Statement.Toric(Collections.nCopies(n + 1, List.of(1)), List.of(1));
  }

  /** Returns the product of the projective spaces of some dimensions. */
  public static Statement.Toric product(List<Integer> dimensions) {
    return dimensions.stream()
        .map(Spaces::projective)
        .reduce(Spaces::product)
        .orElseThrow(() -> new Refusal("a product needs a factor"));
  }

  public static Statement.Toric product(Statement.Toric left, Statement.Toric right) {
    if (left.degrees().size() + right.degrees().size() > Budget.VARIABLES) {
      throw Budget.past("the number of variables", Budget.VARIABLES);
    }
    List<List<Integer>> degrees = new ArrayList<>();
    left.degrees()
        .forEach(d -> degrees.add(joined(d, Collections.nCopies(right.ample().size(), 0))));
    right
        .degrees()
        .forEach(d -> degrees.add(joined(Collections.nCopies(left.ample().size(), 0), d)));
    return new Statement.Toric(degrees, joined(left.ample(), right.ample()));
  }

  public static Statement.Toric hirzebruch(int a) {
    return bundle(projective(1), List.of(List.of(0), List.of(a)));
  }

  /**
   * Returns the bundle of quotients of a sum of line bundles: that of O(a) has the degree (-a, 1).
   */
  private static Statement.Toric bundle(Statement.Toric base, List<List<Integer>> twists) {
    int rank = base.ample().size();
    if (twists.size() < 2 || twists.stream().anyMatch(twist -> twist.size() != rank)) {
      throw new Refusal(
          "a projective bundle needs two summands or more, each with a degree of length " + rank);
    }
    if (!Geometry.isProduct(base.degrees())) {
      throw new Refusal(
          "a bundle has a name only over a product of projective spaces; give its grading");
    }
    Statement.Toric plain = product(base, projective(twists.size() - 1));
    List<List<Integer>> degrees =
        new ArrayList<>(plain.degrees().subList(0, base.degrees().size()));
    twists.forEach(twist -> degrees.add(joined(twist.stream().map(a -> -a).toList(), List.of(1))));
    // The class (c, 1) is ample when c + a is ample on the base for every summand O(a).
    List<Integer> ample =
        IntStream.range(0, rank)
            .mapToObj(i -> 1 - twists.stream().mapToInt(twist -> twist.get(i)).min().orElse(0))
            .toList();
    return new Statement.Toric(degrees, joined(ample, List.of(1)));
  }

  /**
   * Returns the plane blown up in fixed points, in the basis of a line and the exceptional curves.
   */
  private static Statement.Toric delPezzo(int points) {
    List<List<Integer>> degrees = new ArrayList<>();
    for (int k = 0; k < 3 + points; k++) {
      List<Integer> degree = new ArrayList<>(List.of(k < 3 ? 1 : 0));
      for (int point = 0; point < points; point++) {
        degree.add(k < 3 ? (k == point ? 0 : -1) : (k == 3 + point ? 1 : 0));
      }
      degrees.add(degree);
    }
    return new Statement.Toric(degrees, joined(List.of(3), Collections.nCopies(points, -1)));
  }

  private static List<Integer> joined(List<Integer> left, List<Integer> right) {
    return Stream.concat(left.stream(), right.stream()).toList();
  }
}
