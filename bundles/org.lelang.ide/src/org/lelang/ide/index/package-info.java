/**
 * What each word of a text is, read from the tokens alone, so that it is at hand at every keystroke and in text that
 * does not parse. It gives no diagnostics; on legal text it resolves names as the compiler does. It depends on the
 * lexer.
 */
package org.lelang.ide.index;
