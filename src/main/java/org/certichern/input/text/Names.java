package org.certichern.input.text;

import java.util.ArrayList;
import java.util.List;

/** The spelling of variables. An index is always written {@code x_1}, and two as {@code x_1_2}. */
public final class Names {
  private static final String GREEK =
      " alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau"
          + " upsilon phi chi psi omega varepsilon vartheta varphi varrho ell Gamma Delta Theta"
          + " Lambda Xi Sigma Upsilon Phi Psi Omega ";

  private Names() {}

  public static boolean isValid(String name) {
    for (int k = 0; k < name.length(); k += Character.charCount(name.codePointAt(k))) {
      int c = name.codePointAt(k);
      if (!Character.isLetter(c) && (k == 0 || !(Character.isDigit(c) || c == '_'))) {
        return false;
      }
    }
    return !name.isEmpty() && name.length() <= Budget.NAME;
  }

  public static boolean isGreek(String name) {
    return GREEK.contains(" " + name + " ");
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Tells whether a text is one or more ASCII digits. */
  public static boolean isNatural(String text) {
    for (int k = 0; k < text.length(); k++) {
      if (!isDigit(text.charAt(k))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Returns the letters with which a name starts. */
  public static String stem(String name) {
    int end = 0;
    while (end < name.length() && Character.isLetter(name.codePointAt(end))) {
      end += Character.charCount(name.codePointAt(end));
    }
    return name.substring(0, end);
  }

  /** Orders names as people do: {@code x2} before {@code x10}. */
  public static String sortKey(String name) {
    StringBuilder key = new StringBuilder();
    int k = 0;
    while (k < name.length()) {
      int end = k;
      while (end < name.length() && isDigit(name.charAt(end))) {
        end++;
      }
      if (end > k) {
        key.append('0').append((char) (end - k));
      }
      end = Math.max(end, k + 1);
      key.append(name, k, end);
      k = end;
    }
    return key.toString();
  }

  /** Returns the names from one to another: {@code a..d}, {@code x0..x3}, {@code x_0_0..x_1_2}. */
  public static List<String> range(String first, String last) {
    List<String> names = new ArrayList<>();
    if (first.length() == 1 && last.length() == 1) {
      for (char c = first.charAt(0); c <= last.charAt(0); c++) {
        names.add(String.valueOf(c));
      }
    } else if (stem(first).equals(stem(last))) {
      String stem = stem(first);
      String[] from = first.substring(stem.length()).split("_", -1);
      String[] to = last.substring(stem.length()).split("_", -1);
      if (from.length == to.length) {
        extend(stem, from, to, 0, names);
      }
    }
    if (names.isEmpty() || !names.get(0).equals(first)) {
      throw new Refusal("cannot list the variables from " + quoted(first, last));
    }
    return names;
  }

  private static String quoted(String first, String last) {
    return Source.quote(first) + " to " + Source.quote(last);
  }

  private static void extend(String prefix, String[] from, String[] to, int k, List<String> all) {
    if (all.size() > Budget.VARIABLES) {
      throw Budget.past("the number of variables", Budget.VARIABLES);
    }
    if (k == from.length) {
      all.add(prefix);
      return;
    }
    String stem = k == 0 ? prefix : prefix + "_";
    if (from[k].equals(to[k])) {
      extend(stem + from[k], from, to, k + 1, all);
    } else if (isNatural(from[k]) && isNatural(to[k]) && (from[k] + to[k]).length() < 10) {
      int last = Integer.parseInt(to[k]);
      for (int index = Integer.parseInt(from[k]); index <= last; index++) {
        extend(stem + index, from, to, k + 1, all);
        if (all.isEmpty()) {
          return;
        }
      }
    }
  }

  /** Returns names for a message; of many, only the first and the last few. */
  public static String list(List<String> names) {
    int count = names.size();
    return count <= 24
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, 20)) + ", ..., " + names.get(count - 1);
  }
}
