/**
 * Tells the journeys what is on the screen, and where. It changes nothing, and is no part of the product: the journeys
 * add it to their own configuration.
 */
package org.lelang.ui.probe;
