package org.certichern.input.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The tokens of a text, in parallel arrays since there may be millions. */
public final class Tokens {
  public enum Kind {
    NAME,
    NUMBER,
    STRING,
    SIGN,
    END
  }

  /** What stands between a token and the one before it. */
  public enum Gap {
    NONE,
    SPACE,
    LINE
  }

  private static final Kind[] KINDS = Kind.values();
  private static final Gap[] GAPS = Gap.values();

  private final Map<String, String> known = new HashMap<>();
  private String[] texts = new String[64];
  private int[] offsets = new int[64];
  private byte[] tags = new byte[64];
  private int size;
  private int end;

  @SuppressWarnings("EnumOrdinal") // The tags never leave this object.
  public void add(Kind kind, String text, int offset, Gap gap) {
    if (size == Budget.TOKENS) {
      throw Budget.past("the number of names, numbers and signs", Budget.TOKENS).at(offset);
    }
    if (size == texts.length) {
      int length = Math.min(2 * size, Budget.TOKENS);
      texts = Arrays.copyOf(texts, length);
      offsets = Arrays.copyOf(offsets, length);
      tags = Arrays.copyOf(tags, length);
    }
    // The quote keeps the contents of a string from being taken for a sign or a keyword.
    texts[size] = kind == Kind.STRING ? '"' + text : shared(text);
    offsets[size] = offset;
    tags[size++] = (byte) (kind.ordinal() * 4 + gap.ordinal());
    end = offset + text.length();
  }

  /** Returns one copy of a text that comes often, as the name of a variable does. */
  private String shared(String text) {
    String old =
        text.length() < 8 && known.size() < 10_000
            ? known.putIfAbsent(text, text)
            : known.get(text);
    return old == null ? text : old;
  }

  public int size() {
    return size;
  }

  public Kind kind(int index) {
    return index >= 0 && index < size ? KINDS[tags[index] >> 2] : Kind.END;
  }

  public Gap gap(int index) {
    return index >= 0 && index < size ? GAPS[tags[index] & 3] : Gap.LINE;
  }

  /** Returns the text of a token; empty outside the text. A string has its opening quote. */
  public String text(int index) {
    return index >= 0 && index < size ? texts[index] : "";
  }

  public boolean is(int index, String text) {
    return text(index).equals(text);
  }

  public boolean isName(int index) {
    return kind(index) == Kind.NAME;
  }

  public boolean isNatural(int index) {
    return kind(index) == Kind.NUMBER && Names.isNatural(texts[index]);
  }

  /** Tells whether a token is in a list of words that has a space before and after each. */
  public boolean isIn(int index, String words) {
    String text = text(index);
    for (int k = words.indexOf(text, 1); k > 0 && !text.isEmpty(); k = words.indexOf(text, k + 1)) {
      if (words.charAt(k - 1) == ' ' && words.startsWith(" ", k + text.length())) {
        return true;
      }
    }
    return false;
  }

  public int offset(int index) {
    return index < size ? offsets[index] : end;
  }

  /** Returns 1 for an opening bracket, -1 for a closing one, and 0 for any other token. */
  public int nesting(int index) {
    if (kind(index) != Kind.SIGN) {
      return 0;
    }
    char c = texts[index].charAt(0);
    return "([{⟨".indexOf(c) >= 0 ? 1 : ")]}⟩".indexOf(c) >= 0 ? -1 : 0;
  }

  /** Returns the index after a token, or after the partner of an opening bracket. */
  public int skip(int index) {
    int depth = 0;
    int next = index;
    do {
      if (next >= size && depth > 0) {
        throw unclosed(index);
      }
      depth += nesting(next++);
    } while (depth > 0);
    return next;
  }

  public Refusal unclosed(int index) {
    return refusal(index, "unbalanced brackets: this " + quote(index) + " is never closed");
  }

  public Refusal unopened(int index) {
    return refusal(index, "unbalanced brackets: this " + quote(index) + " closes nothing");
  }

  public Refusal refusal(int index, String reason) {
    return new Refusal(offset(index), reason);
  }

  public String quote(int index) {
    return index < size ? Source.quote(text(index)) : "the end of the input";
  }
}
