/**
 * From text to the EMF model, by the generated lexer and parser alone. A text with a syntax error gets a message in the
 * user's words, and, for the editor, the model of its repaired tokens. It depends on package grammar.
 */
package org.lelang.syntax.parse;
