/**
 * The statement while a reader fills it in, and the plain polynomials that any input or option may
 * hold.
 */
package org.certichern.input.draft;
