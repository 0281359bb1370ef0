/** The Euler characteristic alone: cut and project, in a race with the class of the whole set. */
package org.certichern.prove.chi;
