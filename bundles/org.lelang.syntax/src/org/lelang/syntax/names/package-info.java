/**
 * The elaborator's first step: what each name of a module's text stands for. It needs no other module, and takes a
 * repaired model as well as a whole one, so the editor's services read the same bindings as the compiler.
 */
package org.lelang.syntax.names;
