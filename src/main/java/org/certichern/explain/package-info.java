/**
 * Writes an accepted certificate out for people. See docs/verifying.md.
 *
 * <p>{@link org.certichern.explain.Explanation} composes the document: {@code proof} orders the
 * steps, {@code rules} words them, and {@code page} sets them in a format. Every figure comes from
 * the checker's verdict; nothing here decides whether a proof holds.
 */
package org.certichern.explain;
