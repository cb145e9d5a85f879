/**
 * Reasons to pause a run, and how they are bound to the places and signals of a model. It depends on package model.
 */
package org.lelang.simulation.breakpoints;
