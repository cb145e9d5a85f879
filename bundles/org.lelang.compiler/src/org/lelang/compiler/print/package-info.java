/**
 * Writes a minimal Mealy machine as LE text or as a Graphviz graph. It depends on the verifier and on LE's reserved
 * words.
 */
package org.lelang.compiler.print;
