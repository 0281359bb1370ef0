/** c_SM by cut and project: from the Euler characteristics of a set's general linear sections. */
package org.certichern.prove.sections;
