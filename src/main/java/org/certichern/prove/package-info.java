/**
 * The search: {@link org.certichern.prove.Prover} hands a statement to the driver of its goal, and
 * keeps the best answer so far. Nothing here is trusted.
 */
package org.certichern.prove;
