package org.certichern.validate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.certichern.Invariant;

/**
 * A value that somebody else gives for an invariant.
 *
 * @param value the coefficients of h^0..h^n, or the Euler characteristic alone
 */
public record Claim(Invariant invariant, List<BigInteger> value) {
  /** A place where the claim is not our value; the power of h is 0 for a number. */
  public record Difference(int power, BigInteger claimed, BigInteger actual) {}

  public List<Difference> differences(List<BigInteger> actual) {
    List<Difference> differences = new ArrayList<>();
    for (int k = 0; k < value.size(); k++) {
      if (!value.get(k).equals(actual.get(k))) {
        differences.add(new Difference(k, value.get(k), actual.get(k)));
      }
    }
    return differences;
  }

  /** Returns the JSON form of the value: a list, or one number. */
  public Object json() {
    return invariant.isNumber() ? value.get(0) : value;
  }

  /** Returns the JSON form of the {@link #differences}. */
  public List<Map<String, Object>> differencesJson(List<BigInteger> actual) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (Difference difference : differences(actual)) {
      Map<String, Object> fields = new LinkedHashMap<>();
      if (invariant.isClass()) {
        fields.put("power", difference.power());
      }
      fields.put("claimed", difference.claimed());
      fields.put("actual", difference.actual());
      all.add(fields);
    }
    return all;
  }
}
