/** Monomials, polynomials and ideals, over Q and modulo primes, and the statement of a problem. */
package org.certichern.algebra;
