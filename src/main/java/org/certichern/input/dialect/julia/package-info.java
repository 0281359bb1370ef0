/** Julia, as written for Oscar and HomotopyContinuation.jl. */
package org.certichern.input.dialect.julia;
