/**
 * The search for Euler characteristics by cut and project. The rules are in docs/proofs/pieces.md,
 * and the method in docs/open-sets.md.
 */
package org.certichern.pieces;
