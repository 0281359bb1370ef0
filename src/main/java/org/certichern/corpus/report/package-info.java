/** The reports of a run, for people, programs and CI servers. */
package org.certichern.corpus.report;
