/** A statement as text, and when two statements are the same. */
package org.certichern.statement;
