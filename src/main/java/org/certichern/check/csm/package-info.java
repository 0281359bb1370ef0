/** Rules that turn Segre classes into c_SM. See docs/proofs/csm.md. */
package org.certichern.check.csm;
