/** Puts what was checked into words and figures. No rule reads any of it. */
package org.certichern.check.report;
