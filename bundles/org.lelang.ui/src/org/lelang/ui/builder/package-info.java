/**
 * The builder: it runs the compiler on a project, and brings markers and output folders in line with the result. What
 * to compile again is the compiler's decision.
 */
package org.lelang.ui.builder;
