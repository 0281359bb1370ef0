/**
 * Certificates as typed values, and their JSON. The search makes a graph of {@link
 * org.certichern.certificate.Node}s, which a {@link org.certichern.certificate.Listing} writes;
 * {@link org.certichern.certificate.Certificate} reads them back. Nothing here checks a proof.
 */
package org.certichern.certificate;
