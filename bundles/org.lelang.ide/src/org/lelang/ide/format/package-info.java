/**
 * The formatter, and indentation while typing. It cleans the spellings, decides the line breaks, then prints. It
 * depends on the index, and on the parser to tell whether a text may be formatted.
 */
package org.lelang.ide.format;
