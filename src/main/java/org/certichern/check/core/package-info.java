/** What rules work with: the statement, a step, the facts that it derives, and the claim. */
package org.certichern.check.core;
