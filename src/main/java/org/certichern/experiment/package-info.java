/** Counts how often single trials miss a proved Segre class. See docs/bounds.md. */
package org.certichern.experiment;
