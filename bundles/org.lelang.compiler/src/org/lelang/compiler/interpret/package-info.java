/**
 * The behavioural semantics, as an interpreter on the tree. It is the second opinion on every circuit, so it shares the
 * arithmetic with the translation, but no equation.
 */
package org.lelang.compiler.interpret;
