/**
 * An automaton as a diagram sees it: immutable states and transitions read from the EMF model, each with its place in
 * the text. It depends on the syntax and the compiler.
 */
package org.lelang.automata.chart;
