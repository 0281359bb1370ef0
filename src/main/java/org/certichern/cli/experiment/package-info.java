/** The command {@code experiment}. */
package org.certichern.cli.experiment;
