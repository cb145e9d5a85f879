/**
 * Puts a module and the modules that it runs into one picture. It finds them through the editor services, and lays each
 * automaton out by package layout.
 */
package org.lelang.automata.nest;
