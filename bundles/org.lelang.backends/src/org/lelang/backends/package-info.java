/**
 * The list of targets, and the files that they give. Each target has a package below this one, and starts from the
 * closed circuit.
 */
package org.lelang.backends;
