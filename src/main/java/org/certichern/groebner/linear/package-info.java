/** Sparse rows and their echelon forms, over Q and prime fields. */
package org.certichern.groebner.linear;
