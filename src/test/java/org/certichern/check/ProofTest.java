package org.certichern.check;

import static org.certichern.check.Draft.ideal;
import static org.certichern.check.Draft.step;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The layout of a certificate, and how steps cite each other. */
class ProofTest {
  private static final Draft PROOF = Draft.of();
  private static final Draft RECORD =
      PROOF.with(
          "/record/trials",
          "[{seed: 1, prime: 4, sample_size: -1, counts: {'0': null, '90': -5}, ideal: '?'}]");

  @Test
  void provesWithExitCodeZeroAndNoBound() {
    Verdict verdict = PROOF.check();
    assertEquals(Verdict.Status.PROVED, verdict.status());
    assertEquals(0, verdict.exitCode());
    assertEquals(Optional.empty(), verdict.sharpBound());
    assertEquals(Optional.empty(), verdict.paperBound());
  }

  @Test
  void refusesAnUnknownFormatVersionOrRule() {
    PROOF.with("/format", "'drat'").rejected("unknown format");
    PROOF
        .with("/version", 3)
        .with("/new", 1)
        .rejected("unknown version; this checker reads versions 1 and 2");
    PROOF
        .with("/version", 4294967297L)
        .rejected("unknown version; this checker reads versions 1 and 2");
    PROOF.then(step("s", "sorry", "ideal: 'P0'")).rejected("s", "unknown rule");
  }

  @Test
  void refusesAnUnknownFieldInEveryKindOfObject() {
    Set<String> tried = new HashSet<>();
    for (Path file : GenuineTest.files()) {
      Draft draft = Draft.whole(Stored.text(file));
      JsonNode tree = draft.tree();
      for (String path : Draft.paths(tree)) {
        if (tree.at(path).isObject()
            && !path.endsWith("/counts")
            && tried.add(Draft.kind(tree, path))) {
          Verdict verdict = draft.with(path + "/note", 1).check();
          assertEquals(1, verdict.exitCode(), path);
          // The keys of a class are monomials.
          assertTrue(
              verdict.message().matches(".*(unknown field|at character 1,) \"note\""),
              verdict.message());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"format", "version", "statement", "claim", "steps", "record"})
  void needsEveryPart(String field) {
    PROOF.without("/" + field).rejected("the field " + field + " is missing");
  }

  @Test
  void namesAValueOfTheWrongType() {
    PROOF.with("/format", 1).rejected("format: not a string");
    PROOF.with("/version", "'1'").rejected("version: not an integer");
    PROOF.with("/steps", "{}").rejected("steps: not a list");
    PROOF.with("/steps/1", "null").rejected("steps[1]: not an object");
    PROOF.with("P0/ambient/0", "null").rejected("P0", "ambient[0]: not an integer");
  }

  @Test
  void needsShortPlainDistinctIds() {
    Draft.of(ideal("azAZ09-_".repeat(4), 0)).accepted();
    Draft.of(ideal("a".repeat(33), 0)).rejected("steps[3].id: not 1 to 32 characters long");
    Draft.of(ideal("", 0)).rejected("steps[3].id: not 1 to 32 characters long");
    for (String id : List.of("a b", "é", "a{", "@")) {
      Draft.of(ideal(id, 0)).rejected("steps[3].id: not made of ASCII letters, digits, - and _");
    }
    Draft.of(ideal("P0", 0)).rejected("P0", "an earlier step has this id");
  }

  @Test
  void citesOnlyEarlierStepsOfTheRightKind() {
    Draft.of(step("t", "trivial", "ideal: 'I'"), ideal("I", 1))
        .rejected("t", "ideal: no earlier step has the id \"I\"");
    Draft.of(step("t", "trivial", "ideal: 'P0-class'"))
        .rejected("t", "ideal: the step P0-class derives no ideal fact");
  }

  @Test
  void wrapsNoIndexRound() {
    Draft.of(ideal("I", 1), step("c", "cone", "ideal: 'I', variable: 4294967297, csm: 'P0-class'"))
        .rejected("c", "variable: not from 0 to 1");
  }

  @Test
  void reportsWhatEachStepCites() {
    assertEquals(
        Map.of("ideal", List.of("s0"), "bounds", List.of("s1", "s3"), "codimension", List.of("s4")),
        Draft.genuine("twisted-cubic").report("s5").cites());
  }

  @Test
  void checksOnlyTheShapeOfTheRecord() {
    assertEquals(Verdict.Status.PROVED, RECORD.check().status());
    RECORD.with("/record/seed", "'1'").rejected("record.seed: not an integer");
    RECORD.with("/record/route", "[1]").rejected("record.route[0]: not a string");
    RECORD.with("/record/trials/0/ideal", 1).rejected("record.trials[0].ideal: not a string");
    RECORD
        .with("/record/trials/0/counts/0", "'1'")
        .rejected("record.trials[0].counts.0: not an integer");
    for (String field : List.of("seed", "prime", "sample_size")) {
      RECORD
          .with("/record/trials/0/" + field, "null")
          .rejected("record.trials[0]." + field + ": not an integer");
    }
    for (String key : List.of("", "00", "-1", "1:", "/", "١")) {
      RECORD
          .with("/record/trials/0/counts", "{'" + key + "': 1}")
          .rejected("record.trials[0].counts: a key is not an index");
    }
  }

  @Test
  void saysNothingOfTheStatementAfterARejection() {
    Verdict verdict = PROOF.with("/claim/euler", 2).check();
    assertEquals(1, verdict.exitCode());
    assertEquals(List.of(), verdict.statement().variables());
    assertEquals(Map.of(), verdict.claim());
    assertEquals(List.of(), verdict.steps());
  }

  @Test
  void quotesTextShortAndWithoutControlCharacters() {
    PROOF
        .with("/claim", "{'\\n\\u001b\"\\\\é ~\\u007f': 1}")
        .rejected("claim: unknown field \"\\u000a\\u001b\\u0022\\u005c\\u00e9 ~\\u007f\"");
    PROOF.with("/" + "a".repeat(60), 1).rejected("unknown field \"" + "a".repeat(60) + "\"");
    PROOF.with("/" + "a".repeat(61), 1).rejected("unknown field \"" + "a".repeat(60) + "...\"");
  }

  @Test
  void versionOneHasNothingOfVersionTwo() {
    String later = "it needs a later version of the format";
    for (String rule :
        List.of("subvariety", "graph", "invariant", "relations", "floor", "degrees", "trials")) {
      PROOF.then(step("s", rule, "graph: 'P0'")).rejected("s", later);
    }
    Draft.genuine("twisted-cubic").with("s4/value", 1).rejected("s4", later);
    PROOF.with("/statement/space", "'toric'").rejected("statement: unknown space");
    PROOF.with("/claim/mather", "[1]").rejected("claim: unknown field \"mather\"");
    Draft reduction =
        Draft.of(
            ideal("J", 1, "x0"),
            Draft.known("K", "segre", List.of(0, 1), "x0"),
            step("c", "containment", "ideal: 'K', in: 'J', forms: ['y0']"),
            step("r", "relations", "ideal: 'J', relations: []"),
            step(
                "s",
                "reduction",
                "containment: 'c', relations: 'r', segre: 'K-segre', "
                    + Draft.derivation("x0 x1 y0", "s0")));
    reduction.rejected("s", "segre: the fact is about another ideal");
    assertEquals(Optional.of("J"), reduction.with("/version", 2).report("s").ideal());
  }
}
