package org.certichern.check.arithmetic;

import java.util.AbstractList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names x0, x1, and so on. A proof may have a ring in each dimension, so none is stored. */
final class Numbered extends AbstractList<String> {
  private final int size;

  Numbered(int size) {
    this.size = size;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String get(int k) {
    return "x".concat(Integer.toString(Objects.checkIndex(k, size)));
  }

  /** Reads any text as if it were a name, and then compares it with the true one. */
  @Override
  public int indexOf(@Nullable Object name) {
    String text = String.valueOf(name);
    int k = 0;
    for (int i = 1; i < text.length(); i++) {
      k = 10 * k + text.charAt(i) - '0';
    }
    return k >= 0 && k < size && get(k).equals(name) ? k : -1;
  }
}
