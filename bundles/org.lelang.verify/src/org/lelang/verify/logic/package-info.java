/**
 * LogicNG's decision diagrams and SAT solver, fitted to circuits and to deadlines. No other package names LogicNG.
 */
package org.lelang.verify.logic;
