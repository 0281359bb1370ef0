/**
 * What the readers of scripts share: running statements, failing closed, and choosing the ideal.
 */
package org.certichern.input.script;
