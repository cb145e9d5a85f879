/**
 * The GEF viewer, with its edit parts, figures and tools. It keeps to the API that GEF 3.2 and today's GEF Classic
 * share.
 */
package org.lelang.ui.diagram.canvas;
