/**
 * A source as the model that Sirius shows, and the services that the viewpoint calls. It knows EMF and the automaton
 * edits, and neither Sirius nor the workbench.
 */
package org.lelang.ui.diagram.sirius.model;
