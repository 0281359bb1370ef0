/** Rules that name ideals and check identities. See docs/proofs/ideals.md. */
package org.certichern.check.ideals;
