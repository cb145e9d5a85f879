/**
 * A parse as the editor's services ask about it: the word at an offset, its role, and the symbol that it names. It only
 * rearranges what the node model and the elaborator's bindings say, and reads no text itself.
 */
package org.lelang.ide.index;
