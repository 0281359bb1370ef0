/** The plain form, and its close kin: JSON and msolve. */
package org.certichern.input.dialect.plain;
