/** Scripts for Macaulay2. */
package org.certichern.input.dialect.macaulay2;
