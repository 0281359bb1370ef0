/** Invariants of a subvariety, each from some numbers of one graph over it. */
package org.certichern.prove.invariants;
