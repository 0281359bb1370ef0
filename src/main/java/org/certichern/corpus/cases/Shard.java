package org.certichern.corpus.cases;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.BadInputException;

/**
 * Part {@code index} of {@code count}, from 1. The hash of a case's id picks its part, so editing a
 * collection moves no other case.
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})");

  public Shard {
    if (index < 1 || index > count) {
      throw new BadInputException("in a shard I/N, I runs from 1 to N: " + index + "/" + count);
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException("'" + text + "' is not a shard such as 2/4");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** Bad lines belong to every shard, so that none ends well with them. */
  public boolean holds(Case item) {
    return item.broken() || Codec.number(item.id()) % count == index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
