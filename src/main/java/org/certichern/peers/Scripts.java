package org.certichern.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.certichern.Question;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Polynomial;
import org.certichern.algebra.RationalPolynomial;
import org.certichern.algebra.Statement;
import org.certichern.space.Divisor;
import org.certichern.space.Space;

/**
 * Writes the peers' languages. Only numbers and the names x0, x1, ... come from the problem. A
 * script prints each value on a line of its own, after {@link #MARK}; {@link Readings} reads them.
 *
 * <p>The peers know closed sets only, so the class of any other set is that of {@link
 * Statement#closed} minus that of {@link Statement#removed}.
 */
final class Scripts {
  static final String MARK = "certichern-class:";
  static final String VERSION = "certichern-version:";

  private static final String SINGULAR_REPORT =
      """
      proc report(list c) {
        string line = "%s";
        for (int i = 1; i <= size(c); i++) { line = line + " " + string(c[i]); }
        print(line);
      }
      """
          .formatted(MARK);

  private Scripts() {}

  static boolean isClosed(Statement statement) {
    boolean proper =
        statement.space() == Statement.Space.PROJECTIVE || statement.grading().isPresent();
    return proper && statement.minus().isEmpty();
  }

  /** Returns the ideals whose classes give that of the set. The whole space is not one of them. */
  static List<String> closedSets(Statement statement) {
    if (isClosed(statement)) {
      return List.of("I");
    }
    return statement.closed().size() == 0 && statement.general().isEmpty()
        ? List.of("J")
        : List.of("I", "J");
  }

  /** Returns a whole script. */
  static String script(
      Tool tool, Question question, Statement statement, PeerOptions options, Deadline deadline) {
    String declarations = declarations(tool, statement, options.characteristic(), deadline);
    boolean ofSet = question == Question.CSM || question == Question.CHI;
    StringBuilder text = new StringBuilder();
    if (tool == Tool.SINGULAR) {
      text.append(
          "print(\"" + VERSION + " \" + string(system(\"version\")));\nLIB \"chern.lib\";\n");
      text.append(
          "system(\"--random\", " + options.peerSeed() + ");\n" + declarations + SINGULAR_REPORT);
      for (String ideal : closedSets(statement)) {
        text.append("report(" + (ofSet ? "CSMA(" : "SegreA(") + ideal + "));\n");
      }
      return text + "quit;\n";
    }
    boolean plain = ofSet || (question == Question.SEGRE && statement.in().isEmpty());
    String library =
        options.method().isCremona() ? "Cremona" : plain ? "CharacteristicClasses" : "SegreClasses";
    text.append(
        "print(\"" + VERSION + " \" | version#\"VERSION\");\nneedsPackage \"" + library + "\";\n");
    text.append(
        "setRandomSeed " + options.peerSeed() + ";\n" + declarations + resource("classes.m2"));
    if (plain) {
      closedSets(statement)
          .forEach(ideal -> text.append(classOf(ideal, ofSet, statement, options.method())));
    } else {
      text.append(resource("varieties.m2") + ofVariety(question, statement, options.method()));
    }
    return text + "exit 0;\n";
  }

  private static String option(PeerMethod method) {
    return switch (method) {
      case DEFAULT, CREMONA -> "";
      case DIRECT_COMPLETE_INT -> ", Method => DirectCompleteInt";
      case PN_RESIDUAL -> ", CompMethod => PnResidual";
      case CREMONA_CERTIFY -> ", Certify => true";
    };
  }

  private static String classOf(String ideal, boolean csm, Statement statement, PeerMethod method) {
    String function =
        method.isCremona()
            ? (csm ? "ChernSchwartzMacPherson" : "SegreClass")
            : csm ? "CSM" : "Segre";
    boolean fan = statement.grading().isPresent() && !statement.ambient().isProduct();
    return reported(function + "(" + (fan ? "X, " : "") + ideal + option(method) + ")", statement);
  }

  private static String reported(String call, Statement statement) {
    if (statement.grading().isEmpty()) {
      return "report(" + call + ");\n";
    }
    return "reportIn("
        + (statement.ambient().isProduct() ? "unique " : "")
        + "degrees R, "
        + call
        + ");\n";
  }

  private static String ofVariety(Question question, Statement statement, PeerMethod method) {
    String variety =
        statement.space() == Statement.Space.PROJECTIVE
            ? "I"
            : statement.space() == Statement.Space.AFFINE
                ? "saturate(I, last gens R)"
                : "offCoordinates(I, gens R)";
    String forms =
        statement.space() == Statement.Space.PROJECTIVE ? "append(gens R, sum gens R)" : "gens R";
    String degrees =
        "projectiveDegrees(toMap(sub(transpose jacobian ideal I_0, R/I))" + option(method) + ")";
    return switch (question) {
      case MATHER -> "say " + (method.isCremona() ? degrees : "polarDegrees " + variety) + ";\n";
      case MULTIPLICITY -> "V = " + variety + ";\nsay {multiplicityAt(P, V, dim V)};\n";
      case OBSTRUCTION -> "say {obstructionAt(P, " + variety + ")};\n";
      case ML_DEGREE -> "say {likelihoodDegree(I, " + forms + ")};\n";
      default ->
          reported(
              method.isCremona() ? "SegreClass(sub(I, R/Y)" + option(method) + ")" : "segre(I, Y)",
              statement);
    };
  }

  /** Declares what {@link Peers#export} describes. A general form becomes a random one. */
  static String declarations(
      Tool tool, Statement statement, long characteristic, Deadline deadline) {
    boolean m2 = tool == Tool.MACAULAY2;
    if (!m2 && statement.grading().isPresent()) {
      throw new IllegalArgumentException("Singular has no toric spaces; use macaulay2");
    }
    Space space = statement.ambient();
    StringBuilder text =
        new StringBuilder(
            m2
                ? macaulay2Ring(space, statement.grading().isPresent(), characteristic)
                : "ring R = " + characteristic + ", (" + variables(space) + "), dp;\n");
    List<String> general = new ArrayList<>();
    for (List<Integer> degree : statement.general()) {
      String name = "F" + general.size();
      general.add(name);
      text.append(
          m2
              ? name + " = random(" + list(degree) + ", R);\n"
              : "poly "
                  + name
                  + " = 0; for (int k = 1; k <= size(maxideal(%1$s)); k++) { %2$s = %2$s + random(1, 30000) * maxideal(%1$s)[k]; } kill k;\n"
                      .formatted(degree.get(0), name));
    }
    text.append(ideal(tool, "I", statement.closed().generators(), general));
    if (!isClosed(statement)) {
      text.append(ideal(tool, "J", statement.removed(deadline).generators(), general));
    }
    if (!statement.in().isEmpty() && isClosed(statement)) {
      text.append(
          ideal(
              tool,
              "Y",
              statement.in().stream().map(RationalPolynomial::numerator).toList(),
              List.of()));
    }
    if (!statement.point().isEmpty() && statement.grading().isEmpty()) {
      text.append(ideal(tool, "P", point(statement.point(), space.variables()), List.of()));
    }
    return text.toString();
  }

  private static String variables(Space space) {
    return String.join(", ", Polynomial.names("x", space.variables()));
  }

  private static String list(Object nested) {
    return nested.toString().replace('[', '{').replace(']', '}');
  }

  /**
   * Outside a product, the ring is that of a toric variety X, whose rays are dual to the degrees.
   */
  private static String macaulay2Ring(Space space, boolean graded, long characteristic) {
    String field = characteristic == 0 ? "QQ" : "ZZ/" + characteristic;
    String degrees = list(space.degrees().stream().map(Divisor::entries).toList());
    if (space.isProduct()) {
      return "R = "
          + field
          + "["
          + variables(space)
          + (graded ? ", Degrees => " + degrees : "")
          + "];\n";
    }
    return """
        needsPackage "NormalToricVarieties";
        weights = transpose matrix %s;
        theta = transpose matrix {%s} ** QQ;
        isVertex = v -> det weights_v != 0 and min flatten entries(inverse(weights_v ** QQ) * theta) > 0;
        cones' = apply(select(subsets(numcols weights, numrows weights), isVertex), v -> sort toList(set(0..numcols weights - 1) - set v));
        X = normalToricVariety(entries gens ker weights, cones', WeilToClass => weights, CoefficientRing => %s);
        R = ring X;
        (%s) = toSequence gens R;
        """
        .formatted(degrees, list(space.theta().entries()), field, variables(space));
  }

  /** Returns linear forms that cut out a point. An affine one has the last coordinate 1. */
  private static List<Polynomial> point(List<BigFraction> given, int size) {
    List<BigFraction> p = new ArrayList<>(given);
    p.addAll(Collections.nCopies(size - given.size(), BigFraction.ONE));
    int pivot =
        IntStream.range(0, size)
            .filter(k -> p.get(k).getNumerator().signum() != 0)
            .findFirst()
            .orElseThrow();
    List<Polynomial> forms = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      BigFraction ratio = p.get(k).divide(p.get(pivot));
      if (k != pivot) {
        forms.add(
            Polynomial.variable(size, k)
                .times(ratio.getDenominator())
                .minus(Polynomial.variable(size, pivot).times(ratio.getNumerator())));
      }
    }
    return forms;
  }

  private static String ideal(Tool tool, String name, List<Polynomial> forms, List<String> more) {
    // To Macaulay2 a bare constant is an integer, not an element of R.
    String promote = tool == Tool.MACAULAY2 ? "_R" : "";
    List<String> generators =
        new ArrayList<>(forms.stream().map(f -> f + (f.degree() > 0 ? "" : promote)).toList());
    generators.addAll(more);
    String list = generators.isEmpty() ? "0" + promote : String.join(",\n  ", generators);
    return tool == Tool.MACAULAY2
        ? name + " = ideal(" + list + ");\n"
        : "ideal " + name + " = " + list + ";\n";
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Scripts.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
