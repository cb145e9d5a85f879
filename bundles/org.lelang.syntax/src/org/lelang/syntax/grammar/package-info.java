/**
 * What is read from the grammar itself: its keywords, the token of each, and the shortest ways through its rules. It
 * depends on the generated code alone, and looks at no text.
 */
package org.lelang.syntax.grammar;
