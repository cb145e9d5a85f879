/** LE projects: their nature, their settings and their files. It opens no window. */
package org.lelang.ui.project;
