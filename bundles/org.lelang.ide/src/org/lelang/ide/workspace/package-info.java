/**
 * The files that the editor services work on: their texts, saved or not, their indexes, and their builds. It depends
 * on the index and on the compiler.
 */
package org.lelang.ide.workspace;
