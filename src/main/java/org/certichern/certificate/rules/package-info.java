/**
 * A record for each rule of docs/proofs, in one file for each family. A record's components are the
 * fields of its step, in order, and those that may be null are optional.
 */
package org.certichern.certificate.rules;
