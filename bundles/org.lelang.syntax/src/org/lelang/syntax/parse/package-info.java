/**
 * From text to the EMF model, with syntax errors in the user's words. It depends on the generated parser and on base.
 */
package org.lelang.syntax.parse;
