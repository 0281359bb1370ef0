/** Scripts in the Wolfram Language. */
package org.certichern.input.dialect.mathematica;
