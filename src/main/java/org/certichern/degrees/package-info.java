/** Trials, floors and ceilings for the numbers of a graph, and the slices of P^n. */
package org.certichern.degrees;
