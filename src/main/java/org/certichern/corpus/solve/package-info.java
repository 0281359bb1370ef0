/** The ways to answer a case, and the grades of the answers. */
package org.certichern.corpus.solve;
