/** The perspective, and what all parts of the workbench front share. It depends on no other package of this bundle. */
package org.lelang.ui;
