/** Traces: reading and writing them, and replaying them on a program. It depends on closed circuits, not on builds. */
package org.lelang.compiler.trace;
