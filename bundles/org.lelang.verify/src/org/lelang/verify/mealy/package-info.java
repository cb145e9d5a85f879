/**
 * The minimal Mealy machine of a circuit: explicit states, with decision diagrams for the tests. It depends on closed
 * circuits and on the logic package.
 */
package org.lelang.verify.mealy;
