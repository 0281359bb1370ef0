/** Polynomial arithmetic over the integers that counts its work and stops at a budget. */
package org.certichern.pieces.arithmetic;
