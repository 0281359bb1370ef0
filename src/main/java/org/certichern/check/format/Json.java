package org.certichern.check.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value of the certificate. Each accessor rejects a value of another type, and says where. */
public final class Json {
  /** Stands for JSON's {@code null}. */
  public static final Object NULL = new Object();

  private final Object value;
  private final @Nullable Json parent;
  private final Object key;

  public Json(Object value) {
    this(value, null, "");
  }

  private Json(Object value, @Nullable Json parent, Object key) {
    this.value = value;
    this.parent = parent;
    this.key = key;
  }

  /** Returns this value as the start of the paths in messages. */
  public Json asRoot() {
    return new Json(value);
  }

  /** Returns a part of this string, which messages place where the whole is. */
  public Json part(String text) {
    return new Json(text, parent, key);
  }

  /** Rejects the certificate, naming this value, unless a condition holds. */
  public void require(boolean condition, String otherwise) {
    if (!condition) {
      throw rejected(otherwise);
    }
  }

  public Refusal rejected(String reason) {
    return Refusal.rejected(parent == null ? reason : path().substring(1) + ": " + reason);
  }

  private String path() {
    return parent == null
        ? ""
        : parent.path() + (key instanceof Integer ? "[" + key + "]" : "." + key);
  }

  public List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (Object name : object().keySet()) {
      keys.add((String) name);
    }
    return keys;
  }

  /** Requires an object with no field but these, and returns it. */
  public Json only(List<String> names) {
    for (String name : keys()) {
      if (!names.contains(name)) {
        throw rejected("unknown field " + Refusal.quote(name));
      }
    }
    return this;
  }

  public boolean has(String name) {
    return object().containsKey(name);
  }

  public Json get(String name) {
    Object field = object().get(name);
    if (field == null) {
      throw rejected("the field " + name + " is missing");
    }
    return new Json(field, this, name);
  }

  private Map<?, ?> object() {
    require(value instanceof Map, "not an object");
    return (Map<?, ?>) value;
  }

  public List<Json> list() {
    require(isList(), "not a list");
    List<Json> items = new ArrayList<>();
    for (Object item : (List<?>) value) {
      items.add(new Json(item, this, items.size()));
    }
    return items;
  }

  public List<Json> list(int length) {
    List<Json> items = list();
    if (items.size() != length) {
      throw rejected("the length is not " + length);
    }
    return items;
  }

  public boolean isList() {
    return value instanceof List;
  }

  public boolean isNull() {
    return NULL.equals(value);
  }

  public String string() {
    require(value instanceof String, "not a string");
    return (String) value;
  }

  public List<String> strings() {
    List<String> strings = new ArrayList<>();
    for (Json item : list()) {
      strings.add(item.string());
    }
    return List.copyOf(strings);
  }

  /** Returns 1 to 32 ASCII letters, digits, {@code -} or {@code _}. */
  public String identifier() {
    String text = string();
    require(!text.isEmpty() && text.length() <= 32, "not 1 to 32 characters long");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      require(
          (c <= 'z' && Character.isLetterOrDigit(c)) || c == '-' || c == '_',
          "not made of ASCII letters, digits, - and _");
    }
    return text;
  }

  public BigInteger integer() {
    require(value instanceof Number, "not an integer");
    return value instanceof BigInteger big ? big : BigInteger.valueOf(((Number) value).longValue());
  }

  public List<BigInteger> integers() {
    List<BigInteger> integers = new ArrayList<>();
    for (Json item : list()) {
      integers.add(item.integer());
    }
    return List.copyOf(integers);
  }

  /** Returns an integer from {@code least} to {@code most}. */
  public int between(int least, int most) {
    BigInteger number = integer();
    if (number.bitLength() > 31 || number.intValue() < least || number.intValue() > most) {
      throw rejected("not from " + least + " to " + most);
    }
    return number.intValue();
  }

  /** Returns an index into a list of some size. */
  public int index(int size) {
    return between(0, size - 1);
  }

  /** Returns a strictly increasing list of such indices, as a set. */
  public BitSet indices(int size) {
    BitSet indices = new BitSet();
    for (Json entry : list()) {
      int index = entry.index(size);
      entry.require(index >= indices.length(), "the indices do not increase");
      indices.set(index);
    }
    return indices;
  }

  /** Returns an integer that only a limit bounds from above; at most 2^31 - 1, past every limit. */
  public long atLeast(int least) {
    if (integer().compareTo(BigInteger.valueOf(least)) < 0) {
      throw rejected("less than " + least);
    }
    return integer().min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue();
  }
}
