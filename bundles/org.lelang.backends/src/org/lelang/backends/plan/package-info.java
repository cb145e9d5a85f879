/**
 * Decides how software evaluates a closed circuit: which gates share a machine word, which logic is skipped while it
 * is idle, and whether a table can stand for it all. These choices change speed, never an output. It depends on closed
 * circuits alone.
 */
package org.lelang.backends.plan;
