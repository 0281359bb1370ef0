/** The command {@code validate}. */
package org.certichern.cli.validate;
