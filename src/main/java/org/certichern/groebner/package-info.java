/** F4 with its trace, and what is read from a basis: emptiness, components and points. */
package org.certichern.groebner;
