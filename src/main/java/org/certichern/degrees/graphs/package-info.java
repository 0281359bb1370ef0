/** Points, relations and trials on a graph over a subvariety of any space. */
package org.certichern.degrees.graphs;
