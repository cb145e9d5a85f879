/**
 * The Simulation perspective, its views and its commands. They only show the session, and pass the user's gestures on
 * to it.
 */
package org.lelang.ui.simulator.views;
