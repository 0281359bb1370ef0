/**
 * The certificate checker. It uses no other package of the project, so that a fault of the search
 * cannot prove itself. {@link org.certichern.check.Checker}, {@code Limits} and {@code Verdict} are
 * its API; the folders below are internal. Start at {@code Proof}, which has the table of rules.
 *
 * <p>A proof rests on every folder but {@code unproved} and {@code report}. The specification is
 * docs/format.md and docs/proofs/, and docs/verifying.md is a guide to the source.
 */
package org.certichern.check;
