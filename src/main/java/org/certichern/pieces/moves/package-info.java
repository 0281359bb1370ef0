/** The ways to take one piece apart. Each gives an argument whose leaves are simpler pieces. */
package org.certichern.pieces.moves;
