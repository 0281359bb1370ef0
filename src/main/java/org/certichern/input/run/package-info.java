/**
 * Lets Macaulay2, Singular or Sage run a script, and reads the ideal from there. A small driver in
 * each language, among this package's resources, reports what each statement defines and asks.
 */
package org.certichern.input.run;
