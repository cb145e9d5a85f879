/**
 * Incremental builds: finding modules, compiling what changed, relinking its callers, and judging causality. Every
 * front compiles through {@link org.lelang.compiler.build.Compiler}.
 */
package org.lelang.compiler.build;
