/** The polynomial systems of SymbolicData, in XML. */
package org.certichern.input.dialect.symbolicdata;
