package org.certichern.groebner;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Multiplies supports by monomials. In a dense system the polynomials share their monomials, so a
 * multiplier that is much used remembers its products, which spares the search in the table.
 */
final class Multiples {
  /** A shorter support is not worth looking up its multiplier. */
  private static final int LEAST_TERMS = 24;

  /** All products are forgotten when their arrays have this many entries. */
  private static final int MOST_REMEMBERED = 1 << 21;

  /** An array is made once the multiplier has formed a product for one in this many entries. */
  private static final int SPARSE = 8;

  private static final class Multiplier {
    /** By place, the number of each product plus one, or 0. */
    int[] products = {};

    /** The products that were formed since that array became too short. */
    long formed;
  }

  private final MonomialTable table;
  private final Map<Integer, Multiplier> multipliers = new HashMap<>();

  /** The monomials of long supports are numbered from 1, in the order in which they were met. */
  private int[] places = {};

  private int nextPlace = 1;
  private long remembered;

  Multiples(MonomialTable table) {
    this.table = table;
  }

  int[] of(int multiplier, int[] support) {
    int[] multiple = new int[support.length];
    if (support.length < LEAST_TERMS) {
      for (int k = 0; k < support.length; k++) {
        multiple[k] = table.product(multiplier, support[k]);
      }
      return multiple;
    }
    if (places.length < table.size()) {
      places = Arrays.copyOf(places, table.size() + table.size() / 2);
    }
    Multiplier known = multiplier(multiplier);
    int[] products = known.products;
    for (int k = 0; k < support.length; k++) {
      int place = places[support[k]];
      int product = place < products.length ? products[place] : 0;
      multiple[k] = product > 0 ? product - 1 : form(multiplier, support[k], known);
    }
    return multiple;
  }

  private Multiplier multiplier(int monomial) {
    if (remembered > MOST_REMEMBERED) {
      multipliers.clear();
      remembered = 0;
    }
    Multiplier known = multipliers.computeIfAbsent(monomial, unused -> new Multiplier());
    if (known.formed * SPARSE >= nextPlace) {
      remembered += nextPlace - known.products.length;
      known.products = Arrays.copyOf(known.products, nextPlace);
      known.formed = 0;
    }
    return known;
  }

  private int form(int multiplier, int monomial, Multiplier known) {
    if (places[monomial] == 0) {
      places[monomial] = nextPlace++;
    }
    int product = table.product(multiplier, monomial);
    if (places[monomial] < known.products.length) {
      known.products[places[monomial]] = product + 1;
    } else {
      known.formed++;
    }
    return product;
  }
}
