/** Scripts for Magma. */
package org.certichern.input.dialect.magma;
