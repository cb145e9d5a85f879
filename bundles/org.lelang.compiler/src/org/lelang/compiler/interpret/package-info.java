/**
 * The behavioural semantics, as an interpreter on the model. It is the second opinion on every circuit, so it shares
 * neither name resolution nor any equation with the translation.
 */
package org.lelang.compiler.interpret;
