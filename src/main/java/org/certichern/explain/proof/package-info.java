/** A checked proof as its writers see it: the order of its steps, its lemmas and its notation. */
package org.certichern.explain.proof;
