/** The wizards that create a project and a module. They depend on the project package. */
package org.lelang.ui.wizards;
