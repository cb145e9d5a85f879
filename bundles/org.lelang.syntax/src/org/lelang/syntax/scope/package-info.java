/**
 * What each name of a module stands for, and the errors and warnings that can be found in one module given its
 * callees' interfaces. It depends on the parsed model and on module interfaces.
 */
package org.lelang.syntax.scope;
