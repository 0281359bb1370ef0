/**
 * Shares a search between tasks by counts of work. The clock only ever stops a search, so a seed
 * fixes the outcome on any machine and at any number of threads.
 */
package org.certichern.work;
