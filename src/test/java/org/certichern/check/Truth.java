package org.certichern.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.certichern.algebra.Deadline;
import org.certichern.algebra.Ideal;
import org.certichern.algebra.Statement;
import org.certichern.check.arithmetic.Ring;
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
  private final Map<Verdict.Statement, Statement> statements = new HashMap<>();
  private final Map<Ideal, ChowClass> segres = new HashMap<>();
  private final Map<Ideal, ChowClass> csms = new HashMap<>();

  /** Asserts what each step derives, up to one that proves nothing, and the claim of a proof. */
  void assertHolds(Verdict verdict) {
    verdict.steps().stream()
        .takeWhile(step -> !step.rule().equals("trials") && !step.rule().equals("assumed"))
        .filter(step -> step.ideal().isPresent())
        .forEach(this::assertStep);
    if (verdict.status() == Verdict.Status.PROVED) {
      Statement statement = read(verdict.statement());
      verdict.claim().forEach((name, value) -> assertEquals(value(statement, name), value, name));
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
    if (numbers.containsKey("lower")) {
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
    Stream.of("grading", "ample", "general", "in", "point")
        .filter(key -> tree.get(key).isEmpty())
        .forEach(tree::remove);
    return tree.toString();
  }
}
