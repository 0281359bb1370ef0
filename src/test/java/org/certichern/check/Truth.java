package org.certichern.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Statement;
import org.certichern.check.arithmetic.Ring;
import org.certichern.check.core.Claim;
import org.certichern.input.Input;
import org.certichern.input.ReadOptions;
import org.certichern.reference.Blowup;
import org.certichern.space.ChowClass;
import org.certichern.space.Formulas;

/**
 * Holds a verdict against the blow-up method, which computes over Q from the statement alone and
 * shares no code with the checker, not even the parser.
 */
final class Truth {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern VARIABLE = Pattern.compile("x([0-9]+)");
  private final Map<Verdict.Statement, Statement> statements = new HashMap<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Map<Ideal, ChowClass> segres = new HashMap<>();
  private final Map<Ideal, ChowClass> csms = new HashMap<>();

  /**
   * Asserts what each step derives in P^n, up to one that proves nothing, and the claim of a proof
   * about a set in P^n.
   */
  void assertHolds(Draft draft, Verdict verdict) {
    JsonNode steps = draft.tree().get("steps");
    Set<String> toric = new HashSet<>();
    for (int k = 0; k < verdict.steps().size(); k++) {
      Verdict.Step step = verdict.steps().get(k);
      if (step.rule().equals("trials") || step.rule().equals("assumed")) {
        break;
      }
      if (steps.get(k).path("ambient").isTextual()) {
        toric.add(step.id());
      }
      if (steps.get(k).has("piece")) {
        if (seen.add(List.of(steps.get(k).get("piece"), step.numbers()))) {
          assertPiece(steps.get(k).get("piece"), step);
        }
      } else if (step.ideal().isPresent()
          && !toric.contains(step.ideal().get())
          && seen.add(List.of(step.n(), step.generators(), step.numbers()))) {
        assertStep(step);
      }
    }
    Verdict.Statement written = verdict.statement();
    if (verdict.status() == Verdict.Status.PROVED
        && written.grading().isEmpty()
        && written.general().isEmpty()
        && written.in().isEmpty()) {
      verdict
          .claim()
          .forEach(
              (name, value) -> {
                if (Claim.FIELDS.indexOf(name) <= Claim.FIELDS.indexOf("milnor")) {
                  assertEquals(value(read(written), name), value, name);
                }
              });
    }
  }

  /** Large primes stand for the parameters. Pieces with many coordinates take too long. */
  private void assertPiece(JsonNode piece, Verdict.Step step) {
    int parameters = piece.path("parameters").asInt();
    List<String> names = Ring.numbered("x", parameters, piece.get("variables").asInt() - 1);
    Function<String, Stream<String>> members =
        key ->
            piece
                .get(key)
                .valueStream()
                .map(
                    f ->
                        VARIABLE
                            .matcher(f.asText())
                            .replaceAll(
                                x ->
                                    Integer.parseInt(x.group(1)) < parameters
                                        ? BigInteger.valueOf(1009)
                                            .pow(1 + Integer.parseInt(x.group(1)))
                                            .nextProbablePrime()
                                            .toString()
                                        : x.group()));
    String product = members.apply("inequations").collect(Collectors.joining(")*(", "(", ")"));
    Verdict.Statement set =
        new Verdict.Statement(
            piece.get("space").asText(),
            names,
            members.apply("equations").toList(),
            product.equals("()") ? List.of() : List.of(product));
    String name = set.space().equals("affine") ? "euler" : "csm";
    if (names.size() <= 3) {
      assertEquals(value(read(set), name), step.numbers().get(name), step.id());
    }
  }

  /** Returns the number of classes that the blow-up method has computed. */
  int computed() {
    return segres.size() + csms.size();
  }

  private void assertStep(Verdict.Step step) {
    Ideal ideal =
        read(new Verdict.Statement(
                "projective", Ring.numbered("x", 0, step.n()), step.generators(), List.of()))
            .closed();
    Map<String, List<BigInteger>> numbers = step.numbers();
    if (numbers.containsKey("segre")) {
      assertEquals(segre(ideal).coefficients(), numbers.get("segre"), step.id());
    }
    if (numbers.containsKey("csm")) {
      assertEquals(csm(ideal).coefficients(), numbers.get("csm"), step.id());
    }
    if (numbers.containsKey("codimension")) {
      assertTrue(
          numbers.get("codimension").get(0).intValue() <= segre(ideal).codimension(), step.id());
    }
    if (numbers.containsKey("upper")) {
      List<BigInteger> degrees =
          Formulas.degrees(segre(ideal), numbers.get("level").get(0).intValue());
      for (int i = 0; i <= step.n(); i++) {
        assertTrue(numbers.get("lower").get(i).compareTo(degrees.get(i)) <= 0, step.id());
        assertTrue(numbers.get("upper").get(i).compareTo(degrees.get(i)) >= 0, step.id());
      }
    }
  }

  private List<BigInteger> value(Statement statement, String name) {
    Ideal ideal = statement.closed();
    if (List.of("segre", "degrees", "fulton", "milnor").contains(name)) {
      assertTrue(statement.isClosed(), name);
      ChowClass segre = segre(ideal);
      return switch (name) {
        case "segre" -> segre.coefficients();
        case "degrees" -> Formulas.degrees(segre, ideal.level());
        case "fulton" -> Formulas.fulton(segre).coefficients();
        default -> Formulas.milnor(Formulas.fulton(segre), csm(ideal)).coefficients();
      };
    }
    ChowClass csm = csm(ideal).minus(csm(statement.removed(Deadline.never())));
    return switch (name) {
      case "csm" -> csm.coefficients();
      case "euler" -> List.of(csm.get(csm.n()));
      case "dimension" -> List.of(BigInteger.valueOf((long) csm.n() - csm.codimension()));
      case "degree" -> List.of(csm.get(csm.codimension()));
      default -> Formulas.sections(csm);
    };
  }

  private Statement read(Verdict.Statement written) {
    return statements.computeIfAbsent(
        written, unused -> Input.read(json(written), "-", ReadOptions.DEFAULT).statement());
  }

  private ChowClass segre(Ideal ideal) {
    return segres.computeIfAbsent(ideal, unused -> Blowup.segre(ideal, Deadline.never()));
  }

  private ChowClass csm(Ideal ideal) {
    return csms.computeIfAbsent(ideal, unused -> Blowup.csm(ideal, Deadline.never()));
  }

  private static String json(Verdict.Statement written) {
    ObjectNode tree = JSON.valueToTree(written);
    tree.remove("point");
    Stream.of("grading", "ample", "general", "in")
        .filter(key -> tree.get(key).isEmpty())
        .forEach(tree::remove);
    return tree.toString();
  }
}
