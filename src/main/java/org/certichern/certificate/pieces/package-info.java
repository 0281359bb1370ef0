/**
 * Pieces, and the links between them, as the search writes them down. The steps that hold them are
 * those of {@link org.certichern.certificate.rules.PieceStep}. See docs/proofs/pieces.md.
 */
package org.certichern.certificate.pieces;
