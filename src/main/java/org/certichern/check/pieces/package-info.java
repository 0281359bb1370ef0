/**
 * The rules of cut and project, which take a set apart with identities over Q. See
 * docs/proofs/pieces.md. Start at {@code Piece} and {@code Link}.
 */
package org.certichern.check.pieces;
