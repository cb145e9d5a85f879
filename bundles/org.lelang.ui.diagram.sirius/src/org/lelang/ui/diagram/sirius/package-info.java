/**
 * Automata in Sirius's diagram editor. The bundle builds and resolves without Sirius, and does nothing until Sirius
 * starts it.
 */
package org.lelang.ui.diagram.sirius;
