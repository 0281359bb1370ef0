/** The systems of PHCpack. */
package org.certichern.input.dialect.phcpack;
