/** Exact arithmetic over the integers: polynomials, their grammar, and classes. */
package org.certichern.check.arithmetic;
