/** Sets a document of blocks and formulas as text, LaTeX or HTML. It knows nothing of proofs. */
package org.certichern.explain.page;
