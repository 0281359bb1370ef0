package org.certichern.input.dialect.plain;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.certichern.input.draft.Draft;
import org.certichern.input.draft.Formula;
import org.certichern.input.draft.Vocabulary;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Names;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.certichern.input.text.Tokens;
import org.certichern.input.text.Tokens.Gap;

/**
 * Tells whether {@code a = ...} names a polynomial, or is an equation in the variable {@code a}.
 */
final class Labels {
  private static final String USUAL = "fghpqFGHPQIJV";

  /** Letters that serve as coordinates together. */
  private static final List<String> FAMILIES = List.of("wxyz", "stuv", "abcd", "WXYZ");

  private final Draft draft;
  private final Tokens tokens;

  /**
   * Every name in the text, and the stems of those that never stand first before an equals sign.
   */
  private final Set<String> names = new HashSet<>();

  private final Set<String> stems = new HashSet<>();
  private boolean small;

  Labels(Draft draft, Tokens tokens) {
    this.draft = draft;
    this.tokens = tokens;
  }

  /**
   * Decides for a name that is no variable so far, and refuses where either may be meant.
   *
   * @param arguments whether it is written as {@code f(x,y)}
   */
  boolean isLabel(String name, boolean arguments) {
    String stem = Names.stem(name);
    Vocabulary vocabulary = draft.vocabulary();
    if (vocabulary.isDeclared()) {
      return stem.length() == 1 || !vocabulary.has(stem.substring(0, 1));
    }
    survey();
    if (arguments) {
      return true;
    }
    if ((!stem.equals(name) && stems.contains(stem)) || draft.parameters().has(name)) {
      return false;
    }
    if ((stem.length() == 1 && USUAL.contains(stem))
        || (small && Character.isUpperCase(name.charAt(0)))) {
      return true;
    }
    for (String family : FAMILIES) {
      if (name.length() == 1
          && family.contains(name)
          && family.chars().mapToObj(Character::toString).filter(names::contains).count() > 1) {
        return false;
      }
    }
    throw new Refusal(
        Source.quote(name)
            + " is ambiguous: it may be a variable, or the name of a polynomial; write := for a name,"
            + " or list the variables in a line 'variables: ...' or with --variables");
  }

  private void survey() {
    if (!names.isEmpty()) {
      return;
    }
    Set<String> first = new HashSet<>();
    for (int k = 0; k < tokens.size() && names.size() <= Budget.ITEMS + Budget.VARIABLES; k++) {
      if (tokens.isName(k)
          && !tokens.is(k + 1, ":")
          && !tokens.is(k - 2, "space")
          && !tokens.isIn(k, Formula.WRAPPERS)) {
        int sign = tokens.nesting(k + 1) > 0 && tokens.nesting(k + 3) < 0 ? k + 4 : k + 1;
        names.add(tokens.text(k));
        if (tokens.isIn(sign, " = := ")
            && (tokens.gap(k) == Gap.LINE || tokens.isIn(k - 1, " , ; : "))) {
          first.add(tokens.text(k));
        }
      }
    }
    names.stream().filter(name -> !first.contains(name)).map(Names::stem).forEach(stems::add);
    small = stems.stream().anyMatch(stem -> Character.isLowerCase(stem.charAt(0)));
  }
}
