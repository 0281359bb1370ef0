/** Steps that prove nothing, and their failure bounds. No proof rests on this package. */
package org.certichern.check.unproved;
