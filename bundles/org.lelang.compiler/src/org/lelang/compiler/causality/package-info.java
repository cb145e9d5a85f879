/**
 * Judges whether facts alone settle every signal of a linked module, and explains the cycles that prevent it. It
 * depends on linked programs and on the verifier.
 */
package org.lelang.compiler.causality;
