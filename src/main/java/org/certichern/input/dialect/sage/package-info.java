/** Scripts for Sage. */
package org.certichern.input.dialect.sage;
