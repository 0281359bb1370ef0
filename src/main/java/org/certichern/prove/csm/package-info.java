/** c_SM of a closed set: the routes that reduce it to Segre classes, and their planner. */
package org.certichern.prove.csm;
