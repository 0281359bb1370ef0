/** Arithmetic modulo a prime: derivations, their components, and the points of a floor. */
package org.certichern.check.modular;
