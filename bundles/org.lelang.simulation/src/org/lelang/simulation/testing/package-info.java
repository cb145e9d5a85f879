/**
 * Runs traces as tests, and finds what they never ran, for the command line and the IDE alike. It depends on package
 * model.
 */
package org.lelang.simulation.testing;
