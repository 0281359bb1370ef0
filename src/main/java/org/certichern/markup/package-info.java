/** Keeps text from outside as text: in a terminal, in XML and HTML, and in LaTeX. */
package org.certichern.markup;
