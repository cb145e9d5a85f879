/**
 * The Java target, with its driver. It depends on what the targets share.
 */
package org.lelang.backends.java;
