package org.certichern.input.dialect.symbolicdata;

import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.certichern.input.Dialect;
import org.certichern.input.draft.Draft;
import org.certichern.input.expression.Poly;
import org.certichern.input.expression.Residues;
import org.certichern.input.expression.Ring;
import org.certichern.input.expression.SolverArithmetic;
import org.certichern.input.expression.Value;
import org.certichern.input.text.Budget;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * The records INTPS and ModPS. A document type is refused, so no entity is ever defined, and
 * nothing outside the file is opened.
 */
public final class SymbolicDataReader {
  private static final Pattern START = Pattern.compile("\\s*+<(?:\\?xml|!--|!DOCTYPE|INTPS|ModPS)");
  private static final Pattern FIELD = Pattern.compile("GF\\([1-9]\\d{0,30}+\\)");
  private static final Set<String> LISTS = Set.of("vars", "parameters", "basedomain", "basis");
  private static final Set<String> REMARKS =
      Set.of("Comment", "ChangeLog", "dim", "degree", "isHomogeneous", "degreeList", "lengthsList");

  /** The contents of an element, and the offset of its line. */
  private record Text(String contents, int offset) {}

  private final Draft draft;
  private final Map<String, Text> lists = new HashMap<>();
  private final List<Text> polynomials = new ArrayList<>();
  private int line = 1;
  private int lineStart;

  public SymbolicDataReader(Draft draft) {
    this.draft = draft;
  }

  public static boolean recognises(String text) {
    return START.matcher(text).lookingAt();
  }

  public void read() {
    String text = draft.source().text();
    if (text.contains("<!DOCTYPE")) {
      throw Refusal.unread("a document type is not read, since it may define entities")
          .at(text.indexOf("<!DOCTYPE"));
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // XML allows nothing before its declaration, but pasted text often has a blank line there.
    lineStart = text.length() - text.stripLeading().length();
    try {
      document(factory.createXMLStreamReader(new StringReader(text.substring(lineStart))));
    } catch (XMLStreamException malformed) {
      String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new Refusal(
          offset(malformed.getLocation()), "not valid XML: " + Source.printable(cause));
    }
    Ring ring = ring();
    for (Text polynomial : polynomials) {
      try {
        SolverArithmetic formula =
            new SolverArithmetic(
                Lexer.scan(polynomial.contents, Dialect.SYMBOLICDATA),
                draft.budget(),
                name -> symbol(ring, name),
                f -> draft.parameters().divisor(f, false));
        Poly f = Value.poly(formula.kept(formula.expression(0)));
        formula.expectEnd();
        requireSmall(f, ring.finiteField());
        draft.add(f, polynomial.offset, false);
      } catch (Refusal refusal) {
        throw new Refusal(polynomial.offset, refusal.reason());
      }
    }
  }

  /** The records modulo p come from computations; lifting large residues changes the geometry. */
  private static void requireSmall(Poly f, String field) {
    for (int k = 0; k < f.size() && !field.isEmpty(); k++) {
      if (!Residues.isSmall(f.numerator(k), new BigInteger(field.replaceAll("\\D", "")))) {
        throw Refusal.unread(
            "the coefficients are residues in "
                + field
                + " that stand for no small integers, and answers are over Q");
      }
    }
  }

  private static Poly symbol(Ring ring, String name) {
    Poly symbol = ring.find(name);
    if (symbol == null) {
      throw new Refusal(Source.quote(name) + " is not listed in <vars>");
    }
    return symbol;
  }

  private void document(XMLStreamReader xml) throws XMLStreamException {
    xml.nextTag();
    if (!Set.of("INTPS", "ModPS").contains(xml.getLocalName())) {
      throw unread(xml, "the records that are read are INTPS and ModPS");
    }
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      String name = xml.getLocalName();
      int offset = offset(xml.getLocation());
      if (REMARKS.contains(name)) {
        for (int depth = 1; depth > 0; draft.budget().work(20)) {
          xml.next();
          depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        }
      } else if (!LISTS.contains(name)) {
        throw unread(xml, "it could change the problem");
      } else if (lists.put(
              name, new Text(name.equals("basis") ? basis(xml) : xml.getElementText(), offset))
          != null) {
        throw new Refusal(offset, "the element <" + name + "> is repeated");
      }
    }
    while (xml.hasNext()) {
      xml.next();
    }
  }

  private String basis(XMLStreamReader xml) throws XMLStreamException {
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      if (!xml.getLocalName().equals("poly")) {
        throw unread(xml, "a basis holds elements <poly>");
      }
      if (polynomials.size() == Budget.ITEMS) {
        throw Budget.past("the number of polynomials", Budget.ITEMS);
      }
      int offset = offset(xml.getLocation());
      polynomials.add(new Text(xml.getElementText(), offset));
    }
    return "";
  }

  private Ring ring() {
    Text variables = lists.get("vars");
    if (variables == null || !lists.containsKey("basis")) {
      throw new Refusal("the record needs the elements <vars> and <basis>");
    }
    Ring ring = new Ring();
    Text domain = lists.get("basedomain");
    if (domain != null && !domain.contents.strip().matches("ZZ?|QQ?")) {
      Matcher field = FIELD.matcher(domain.contents.strip());
      if (!field.matches()) {
        throw Refusal.unread("the domain " + Source.quote(domain.contents) + " is not read")
            .at(domain.offset);
      }
      ring.over(field.group());
    }
    try {
      names(variables).forEach(ring::add);
      names(lists.get("parameters")).forEach(ring::addParameter);
    } catch (Refusal refusal) {
      throw refusal.at(variables.offset);
    }
    draft.ring(ring, variables.offset);
    return ring;
  }

  private static List<String> names(@Nullable Text list) {
    return list == null || list.contents.isBlank()
        ? List.of()
        : List.of(list.contents.strip().split("[,\\s]++", -1));
  }

  private Refusal unread(XMLStreamReader xml, String why) {
    return Refusal.unread(
            "the element " + Source.quote(xml.getLocalName()) + " is not read: " + why)
        .at(offset(xml.getLocation()));
  }

  /** Returns the start of a line. The parser only goes forward. */
  private int offset(@Nullable Location location) {
    for (; location != null && line < location.getLineNumber(); line++) {
      lineStart = Math.max(lineStart, draft.source().text().indexOf('\n', lineStart) + 1);
    }
    return lineStart;
  }
}
