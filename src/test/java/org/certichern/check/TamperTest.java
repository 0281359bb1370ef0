package org.certichern.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Changes every value of every genuine certificate. A mutant must be refused, or else be true.
 *
 * <p>That alone would be easy, as a mutant with its old claim is true however it passed. So the
 * test goes on as a forger would: it claims whatever the changed steps derive, or keeps the steps
 * before the one rejected. Each class and bound that the checker then reports must be true too.
 *
 * <p>The blow-up method knows no toric space and no invariant. There the original, whose values are
 * from theory, is the truth: no mutant may derive another value for its statement.
 */
@Tag("slow")
class TamperTest {
  private static final Pattern STEP = Pattern.compile("step ([^,]+), rule .*");
  private static final Pattern DERIVED = Pattern.compile("claim.\\w+: the steps derive \"(.*)\"");

  private static final List<String> UNPROVED = List.of("trials", "critical-points", "assumed");
  private static final List<String> CONCLUDING =
      List.of("set", "scheme", "charts", "strata", "invariant", "critical-points");

  private final Truth truth = new Truth();
  private final Map<Verdict.Status, Integer> verdicts = new TreeMap<>();
  private final Map<String, Integer> byRule = new TreeMap<>();
  private final Set<String> seen = new HashSet<>();

  @Test
  void everyMutantIsRefusedOrTrue() {
    List<Draft> originals =
        GenuineTest.files().stream().map(file -> Draft.whole(Stored.text(file))).toList();
    originals.forEach(original -> truth.assertHolds(original, original.accepted()));
    originals.forEach(original -> seen.add(original.tree().toString()));
    Random random = new Random(Long.getLong("tamper.seed", 1));
    Tamperer tamperer = new Tamperer(originals, random);
    while (seen.size() - originals.size() < Integer.getInteger("tamper.mutants", 10_000)) {
      for (Draft original : originals) {
        JsonNode tree = original.tree();
        Verdict expected = original.accepted();
        for (String path : inner(original)) {
          Draft mutant = tamperer.change(original, path);
          if (random.nextInt(5) == 0) {
            mutant = tamperer.change(mutant, tamperer.pick(inner(mutant)));
          }
          if (seen.add(mutant.tree().toString())) {
            byRule.merge(Draft.rule(tree, path), 1, Integer::sum);
            compare(tree, expected, mutant.tree(), examine(mutant));
          }
        }
      }
    }
    System.out.printf(
        "%d mutants: %s; %d classes by blow-up%n",
        seen.size() - originals.size(), verdicts, truth.computed());
    for (String rule : Stored.rules()) {
      assertTrue(byRule.getOrDefault(rule, 0) >= 10, rule + " is seldom changed: " + byRule);
    }
  }

  private static List<String> inner(Draft draft) {
    return Draft.paths(draft.tree()).stream().skip(1).toList();
  }

  private Verdict examine(Draft mutant) {
    try {
      Verdict verdict = mutant.check();
      verdicts.merge(verdict.status(), 1, Integer::sum);
      if (verdict.status() == Verdict.Status.LIMIT) {
        assertTrue(verdict.message().contains("past the limit on "), verdict.message());
      }
      truth.assertHolds(mutant, verdict);
      Matcher step = STEP.matcher(verdict.message());
      if (step.matches()) {
        Draft start = before(mutant, step.group(1));
        truth.assertHolds(start, start.accepted());
      } else if (DERIVED.matcher(verdict.message()).matches()) {
        claimWhatIsDerived(mutant, "euler", "0");
        claimWhatIsDerived(mutant, "degrees", "[]");
      }
      return verdict;
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(mutant.tree().toString(), e);
    }
  }

  private static void compare(JsonNode original, Verdict expected, JsonNode tree, Verdict verdict) {
    if (!tree.path("statement").equals(original.get("statement"))
        || tree.findValuesAsText("rule").stream().anyMatch(UNPROVED::contains)
        || expected.status() != Verdict.Status.PROVED) {
      return;
    }
    Supplier<String> text = tree::toString;
    assertFalse(verdict.message().endsWith("a lower bound is above an upper one"), text);
    if (tree.path("claim").equals(original.get("claim"))) {
      assertFalse(verdict.message().matches("claim\\.\\w+: the steps derive .*"), text);
    }

    for (String key : verdict.claim().keySet()) {
      if (expected.claim().containsKey(key)) {
        assertEquals(expected.terms(key), verdict.terms(key), text);
      }
    }
  }

  /** Returns a proof about the whole space that has the steps before one. */
  private static Draft before(Draft mutant, String id) {
    Draft frame = Draft.of().with("/version", 2);
    JsonNode statement = mutant.tree().get("statement");
    if (statement.has("grading")) {
      frame = Draft.toric(statement.get("grading").toString(), statement.get("ample").toString());
    }
    return frame.then(
        mutant
            .tree()
            .get("steps")
            .valueStream()
            .takeWhile(step -> !step.get("id").asText().equals(id))
            .filter(step -> !CONCLUDING.contains(step.get("rule").asText()))
            .map(JsonNode::toString)
            .toArray(String[]::new));
  }

  private void claimWhatIsDerived(Draft mutant, String field, String guess) {
    Draft guessed = mutant.with("/claim", "{" + field + ": " + guess + "}");
    Matcher derived = DERIVED.matcher(guessed.check().message());
    Draft forged = derived.matches() ? guessed.with("/claim/" + field, derived.group(1)) : guessed;
    truth.assertHolds(forged, derived.matches() ? forged.accepted() : forged.check());
  }
}
