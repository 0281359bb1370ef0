/** Proofs by cut and project as the search holds them, and their steps in a certificate. */
package org.certichern.pieces.proof;
