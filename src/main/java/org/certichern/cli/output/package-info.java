/** What commands print and write: reports, JSON, progress, files and exit codes. */
package org.certichern.cli.output;
