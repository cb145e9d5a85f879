/**
 * Abstract interpretation of closed circuits: intervals and octagons, kept apart for each state of control. Its work is
 * counted and never timed, so the same circuit always gives the same answer. It depends on the problem package.
 */
package org.lelang.verify.ranges;
