/** The input files of Bertini. */
package org.certichern.input.dialect.bertini;
