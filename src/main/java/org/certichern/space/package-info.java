/** Ambient spaces, their Chow rings, and the formulas for characteristic classes in them. */
package org.certichern.space;
