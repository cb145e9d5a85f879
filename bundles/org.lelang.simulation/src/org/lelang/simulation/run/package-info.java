/**
 * A run of a model that can be stepped, rewound, and replayed on a changed program. It depends on packages model and
 * breakpoints, and needs no display.
 */
package org.lelang.simulation.run;
