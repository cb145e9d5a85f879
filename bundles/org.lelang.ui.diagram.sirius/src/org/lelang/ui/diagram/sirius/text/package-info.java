/**
 * Keeps a diagram's text one with the buffer that Eclipse's text editors share, and with the file. It knows neither
 * Sirius nor the model.
 */
package org.lelang.ui.diagram.sirius.text;
