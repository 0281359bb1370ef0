package org.certichern.explain.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.certichern.certificate.rules.GraphStep;
import org.certichern.certificate.rules.IdealStep;
import org.certichern.certificate.rules.StatementStep;
import org.certichern.explain.page.Markup;

/**
 * Orders and numbers a proof. Each derived value that the claim needs is a numbered step, from the
 * goal downward. Evidence is an item within the first step that uses it.
 */
public final class Layout {
  private static final int MOST_WRITTEN = 40;
  private static final int FIRST_WRITTEN = 20;
  private static final int MOST_BRANCHES = 16;

  /** A step with so many that are first needed within it, and the larger branch that holds it. */
  public record Branch(Checked step, int size, Optional<Checked> within) {}

  private final List<Checked> all;
  private final List<Branch> branches;
  private final List<Checked> goals = new ArrayList<>();
  private final List<Checked> needed;
  private final List<Checked> steps;
  private final Map<Checked, Integer> numbers = new HashMap<>();
  private final Set<Checked> written = new HashSet<>();
  private final Map<Checked, List<Checked>> evidence = new HashMap<>();
  private final Map<Checked, String> items = new HashMap<>();
  private final Map<Checked, String> ideals = new HashMap<>();
  private final Map<Checked, Checked> homes = new HashMap<>();
  private final Set<Checked> forCsm = new HashSet<>();
  private final Set<Checked> forSegre = new HashSet<>();
  private int auxiliaries;

  /** Unless every step is wanted, most steps of a long proof are left to a table. */
  public Layout(List<Checked> all, boolean everyStep) {
    this.all = all;
    all.stream().filter(Checked::isGoal).forEach(goals::add);
    goals.sort(Comparator.comparing(goal -> goal.step() instanceof StatementStep.Scheme));
    List<Checked> reversed = new ArrayList<>(goals);
    Collections.reverse(reversed);
    needed = postOrder(reversed, node -> true, true);
    Collections.reverse(needed);
    steps = needed.stream().filter(Checked::isNumbered).toList();
    branches = steps.size() <= MOST_WRITTEN ? List.of() : findBranches();
    Set<Checked> main = branches.stream().map(Branch::step).collect(Collectors.toSet());
    Set<String> shown = new HashSet<>();
    for (Checked step : steps) {
      int number = numbers.size() + 1;
      numbers.put(step, number);
      if (step.isAboutIdeal()) {
        ideals.putIfAbsent(step.ideal(), "I_{" + number + "}");
      }
      // The opening notice links to each vote.
      boolean newKind =
          shown.add(step.rule())
              || step.allCited().stream().anyMatch(c -> c.step() instanceof GraphStep.Trials);
      if (everyStep
          || steps.size() <= MOST_WRITTEN
          || number <= FIRST_WRITTEN
          || newKind
          || main.contains(step)) {
        place(step, number);
      }
    }
    for (Checked node : needed) {
      node.citations()
          .forEach(
              (field, cited) -> {
                if (!field.equals("smooth")) {
                  (field.equals("segre") ? forSegre : forCsm).addAll(cited);
                }
              });
    }
  }

  private List<Branch> findBranches() {
    Map<Checked, Checked> parents = new HashMap<>();
    steps.forEach(step -> step.allCited().forEach(cited -> parents.putIfAbsent(cited, step)));
    Map<Checked, Integer> sizes = new HashMap<>();
    Map<Checked, Integer> children = new HashMap<>();
    for (int k = steps.size() - 1; k >= 0; k--) {
      int size = sizes.merge(steps.get(k), 1, Integer::sum);
      Checked parent = parents.get(steps.get(k));
      if (parent != null) {
        sizes.merge(parent, size, Integer::sum);
        children.merge(parent, 1, Integer::sum);
      }
    }
    Set<Checked> forks =
        steps.stream()
            .filter(step -> children.getOrDefault(step, 0) > 1)
            .sorted(Comparator.comparing(step -> -sizes.getOrDefault(step, 0)))
            .limit(MOST_BRANCHES)
            .collect(Collectors.toSet());
    List<Branch> found = new ArrayList<>();
    for (Checked fork : steps.stream().filter(forks::contains).toList()) {
      Checked within = parents.get(fork);
      while (within != null && !forks.contains(within)) {
        within = parents.get(within);
      }
      found.add(new Branch(fork, sizes.getOrDefault(fork, 0), Optional.ofNullable(within)));
    }
    return found;
  }

  /** Returns the largest branches of a long proof, in order. */
  public List<Branch> branches() {
    return branches;
  }

  private void place(Checked step, int number) {
    written.add(step);
    if (step.isAboutIdeal()) {
      homes.putIfAbsent(step.ideal(), step);
    }
    List<Checked> own =
        postOrder(step.allCited(), node -> node.isEvidence() && !items.containsKey(node), false);
    for (int k = 0; k < own.size(); k++) {
      items.put(own.get(k), number + "." + (k + 1));
    }
    evidence.put(step, own);
  }

  /** Lists each node after all that it cites. A proof may be deeper than the stack. */
  private static List<Checked> postOrder(
      List<Checked> roots, Predicate<Checked> enter, boolean lastFirst) {
    Set<Checked> entered = new HashSet<>();
    Set<Checked> done = new LinkedHashSet<>();
    Deque<Checked> stack = new ArrayDeque<>(roots.stream().filter(enter).toList());
    while (!stack.isEmpty()) {
      Checked top = stack.getFirst();
      if (entered.add(top)) {
        List<Checked> cited = top.allCited();
        if (!lastFirst) {
          Collections.reverse(cited);
        }
        cited.stream().filter(enter).forEach(stack::push);
      } else {
        done.add(stack.pop());
      }
    }
    return new ArrayList<>(done);
  }

  /** Returns the steps that reach the statement. */
  public List<Checked> goals() {
    return goals;
  }

  /** Returns every node on which the goals rest, and the goals. */
  public List<Checked> needed() {
    return needed;
  }

  public int unused() {
    return all.size() - needed.size();
  }

  /** Returns the numbered steps. Each cites only later ones. */
  public List<Checked> steps() {
    return steps;
  }

  public int number(Checked step) {
    return Objects.requireNonNull(numbers.get(step));
  }

  public boolean isWritten(Checked step) {
    return written.contains(step);
  }

  /** Returns the evidence that a written step is the first to use. */
  public List<Checked> evidence(Checked step) {
    return evidence.getOrDefault(step, List.of());
  }

  /** Tells whether a step's c_SM is used; some rules derive the Segre class too. */
  public boolean givesCsm(Checked step) {
    return (step.has("csm") || step.step() instanceof IdealStep.Trivial)
        && (forCsm.contains(step) || !forSegre.contains(step));
  }

  public boolean givesSegre(Checked step) {
    return forSegre.contains(step) || !givesCsm(step);
  }

  public String anchor(Checked node) {
    return node.isEvidence() ? "item-" + items.get(node) : "step-" + number(node);
  }

  public String label(Checked node) {
    return node.isEvidence() ? "(" + items.get(node) + ")" : "Step " + number(node);
  }

  public String link(Checked node) {
    return Markup.link(anchor(node), label(node));
  }

  /** Returns the name of a node's ideal: I with the number of its first step, or else a J. */
  public String ideal(Checked node) {
    return ideals.computeIfAbsent(node.ideal(), ideal -> "J_{" + ++auxiliaries + "}");
  }

  /** Returns the first written step about a node's ideal, which lists its generators. */
  public Optional<Checked> home(Checked node) {
    return Optional.ofNullable(homes.get(node.ideal()));
  }
}
