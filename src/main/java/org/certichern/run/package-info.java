/** One run: the search, and then the checker on what it wrote. The root package wraps this. */
package org.certichern.run;
