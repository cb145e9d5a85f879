/**
 * The user's own compilers and simulators, and how generated code is built and run with them. It depends on no target.
 */
package org.lelang.backends.tools;
