/** Subvarieties, graphs over them, and their numbers. See docs/proofs/graphs.md. */
package org.certichern.check.graphs;
