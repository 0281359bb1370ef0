/** Runs another program under limits, and leaves no process and no file behind. */
package org.certichern.process;
