/** The grammar of LE and its Xtext set-up. It depends on Xtext and EMF, never on Eclipse's UI. */
package org.lelang.syntax;
