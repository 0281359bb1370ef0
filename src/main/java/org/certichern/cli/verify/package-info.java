/** The commands that read a certificate: {@code verify} and {@code explain}. */
package org.certichern.cli.verify;
