/**
 * Runs and merges collections of cases. See docs/corpus.md. Not promised API.
 *
 * <p>A run lives in a {@link org.certichern.corpus.run.RunFolder}: a plan that lists the cases, and
 * a journal of results. A {@link org.certichern.corpus.run.Runner} hands the cases that lack a
 * result to worker JVMs, each of which holds a {@link org.certichern.corpus.solve.Solver}. Reports
 * join the plan with the journal. Whatever grows with the number of cases is streamed, or indexed
 * on disk.
 */
package org.certichern.corpus;
