/** The commands under {@code corpus}, and the main class of their workers. */
package org.certichern.cli.corpus;
