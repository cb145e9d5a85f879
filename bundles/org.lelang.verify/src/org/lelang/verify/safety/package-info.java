/**
 * Decides whether a literal of a circuit can ever be true, by several engines that all give shortest counterexamples.
 * It depends on closed circuits and on the logic package.
 */
package org.lelang.verify.safety;
