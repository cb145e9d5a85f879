/**
 * Turns a module's EMF model into its tree, and gives every diagnostic that lies within one module. It depends on
 * packages parse, names and tree, and knows of a callee only its interface.
 */
package org.lelang.syntax.elaborate;
