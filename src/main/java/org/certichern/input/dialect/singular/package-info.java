/** Scripts for Singular. */
package org.certichern.input.dialect.singular;
