/**
 * A probable Euler characteristic from counts of critical points. It is often there long before any
 * proof. See docs/bounds.md#critical-points.
 */
package org.certichern.prove.critical;
