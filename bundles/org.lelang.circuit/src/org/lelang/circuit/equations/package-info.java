/**
 * A linked program as def and val equations for people to read. It depends on linked programs and closed circuits.
 */
package org.lelang.circuit.equations;
