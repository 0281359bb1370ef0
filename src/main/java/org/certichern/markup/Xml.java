package org.certichern.markup;

/** Writes any text so that XML and HTML read it as text. */
public final class Xml {
  private Xml() {}

  /** Escapes text for an element, or for an attribute in double quotes. */
  public static String escape(Object text) {
    return Plain.printable(text.toString())
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
