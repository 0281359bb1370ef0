package org.certichern.certificate.pieces;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.certichern.algebra.Monomial;
import org.certichern.algebra.Polynomial;
import org.certichern.certificate.Form;
import org.certichern.certificate.Node;
import org.jspecify.annotations.Nullable;

/** Writes the identities of one link in its symbols. */
final class Symbols {
  private final int variables;
  private final List<String> names;
  private final Map<Polynomial, Integer> numbers = new HashMap<>();
  private final List<Polynomial> auxiliary = new ArrayList<>();

  Symbols(Piece built, Piece cited) {
    variables = built.variables();
    names = Polynomial.names("x", variables);
    name("e", built.equations());
    name("n", built.inequations());
    name("f", cited.equations());
    name("m", cited.inequations());
  }

  private void name(String letter, List<Polynomial> members) {
    for (int k = 0; k < members.size(); k++) {
      if (members.get(k).degree() > 0
          && numbers.putIfAbsent(members.get(k), names.size()) == null) {
        names.add(letter + k);
      }
    }
  }

  Link link(@Nullable Node step, @Nullable List<Integer> renaming, List<Identity> identities) {
    List<Link.Written> written = new ArrayList<>();
    for (Identity identity : new LinkedHashSet<>(identities)) {
      if (identity instanceof Identity.Coprime pair) {
        List<String> both = symbols(List.of(pair.first(), pair.second()));
        written.add(new Link.Written(null, null, both, pair.prime(), orNull(pair.at())));
      } else if (identity instanceof Identity.Sum sum) {
        Polynomial text = inSymbols(sum.terms());
        if (!text.isZero()) {
          written.add(
              new Link.Written(
                  Form.of(text, names), orNull(symbols(sum.modulo())), null, null, null));
        }
      }
    }
    return new Link(step, renaming, orNull(Form.all(auxiliary)), orNull(written));
  }

  private static <T> @Nullable List<T> orNull(List<T> list) {
    return list.isEmpty() ? null : list;
  }

  private List<String> symbols(List<Polynomial> polynomials) {
    return polynomials.stream().map(f -> names.get(number(f.primitive()))).toList();
  }

  private int number(Polynomial primitive) {
    return numbers.computeIfAbsent(
        primitive,
        f -> {
          names.add("a" + auxiliary.size());
          auxiliary.add(f);
          return names.size() - 1;
        });
  }

  /** A constant or a variable needs no symbol of its own. Any other monomial may have to vanish. */
  private boolean isSpelledOut(Polynomial primitive) {
    return primitive.size() == 1 && primitive.degree() <= 1;
  }

  private Polynomial inSymbols(List<List<Polynomial>> terms) {
    List<List<Polynomial>> kept =
        terms.stream().filter(term -> term.stream().noneMatch(Polynomial::isZero)).toList();
    kept.stream()
        .flatMap(List::stream)
        .map(Polynomial::primitive)
        .filter(f -> !isSpelledOut(f))
        .forEach(this::number);
    Polynomial.Builder sum = new Polynomial.Builder(names.size());
    for (List<Polynomial> term : kept) {
      int[] exponents = new int[names.size()];
      BigInteger coefficient = BigInteger.ONE;
      for (Polynomial factor : term) {
        Polynomial primitive = factor.primitive();
        coefficient = coefficient.multiply(factor.coefficient(0).divide(primitive.coefficient(0)));
        if (isSpelledOut(primitive)) {
          for (int k = 0; k < variables; k++) {
            exponents[k] += primitive.monomial(0).exponent(k);
          }
        } else {
          exponents[number(primitive)]++;
        }
      }
      sum.add(Monomial.of(exponents), coefficient);
    }
    return sum.build().primitive();
  }
}
