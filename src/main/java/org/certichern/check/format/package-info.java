/** Strict JSON, perhaps gzipped, and the two ways to end a check: a rejection or a limit. */
package org.certichern.check.format;
