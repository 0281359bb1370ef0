/**
 * Turns users' text into a statement. {@link org.certichern.input.Input} is the way in: {@code
 * text} makes tokens, a reader in {@code dialect} evaluates them with {@code expression} and {@code
 * script}, and {@code draft} holds the result against the options. See docs/input.md.
 */
package org.certichern.input;
