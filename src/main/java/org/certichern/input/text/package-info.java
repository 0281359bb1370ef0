/**
 * From bytes to tokens: encodings, typeset signs, names, and the limits and refusals of a reading.
 */
package org.certichern.input.text;
