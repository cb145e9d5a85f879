/**
 * What the targets that are text share: the rule for names, the equations as expressions, and the layout of lines. It
 * depends on no target.
 */
package org.lelang.backends.text;
