/** A run: its folder, its journal and its workers; and the merge of shards. */
package org.certichern.corpus.run;
