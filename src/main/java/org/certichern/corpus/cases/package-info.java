/** Reads collections: cases, their expected values and their shards. */
package org.certichern.corpus.cases;
