/** What expressions stand for, and the arithmetic that every dialect shares. */
package org.certichern.input.expression;
