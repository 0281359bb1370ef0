/** Rules that give c_SM of a set from that of others. See docs/proofs/sets.md. */
package org.certichern.check.sets;
