/** LaTeX, which is turned into the tokens of the plain form. */
package org.certichern.input.dialect.latex;
