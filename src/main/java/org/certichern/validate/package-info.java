/** Second opinions: other methods, other tools and other people's claims, set beside a proof. */
package org.certichern.validate;
