/**
 * Verification in the names of the source: tests over locals, variables and states, the ranges of values, and tests
 * that cover a program. It joins the model of a program to the provers, for the command line and the IDE alike.
 */
package org.lelang.simulation.proof;
