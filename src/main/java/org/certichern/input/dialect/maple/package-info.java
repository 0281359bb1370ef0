/** Maple, as written for its packages Groebner and PolynomialIdeals. */
package org.certichern.input.dialect.maple;
