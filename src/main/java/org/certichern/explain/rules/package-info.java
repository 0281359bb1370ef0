/**
 * Writes the steps of each family of rules, from their typed records and what the checker noted.
 */
package org.certichern.explain.rules;
