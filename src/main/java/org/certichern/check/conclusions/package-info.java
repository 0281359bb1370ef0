/** Rules that tie facts to the statement. See docs/proofs/conclusions.md. */
package org.certichern.check.conclusions;
