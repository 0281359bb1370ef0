/** Identities over Q: relations of a graph, membership in an ideal, and better generators. */
package org.certichern.groebner.identities;
