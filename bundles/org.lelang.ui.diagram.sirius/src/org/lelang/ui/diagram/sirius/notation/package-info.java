/**
 * Where Sirius draws things, which is GMF's notation: written from a scene, and read for what the user has moved. It
 * uses EMF's reflective API alone.
 */
package org.lelang.ui.diagram.sirius.notation;
