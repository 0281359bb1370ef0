/** The flags that several commands share. */
package org.certichern.cli.options;
