/** Rules for projective degrees and Segre classes. See docs/proofs/degrees.md. */
package org.certichern.check.degrees;
