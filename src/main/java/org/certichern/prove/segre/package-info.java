/** Segre classes by projective degrees: trials give an answer, floors and ceilings its proof. */
package org.certichern.prove.segre;
