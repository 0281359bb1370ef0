/** The commands that compute and prove. */
package org.certichern.cli.compute;
