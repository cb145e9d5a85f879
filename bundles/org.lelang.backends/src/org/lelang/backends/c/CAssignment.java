package org.lelang.backends.c;

import org.lelang.backends.plan.Region;

/** A statement of the step, to be run when its region is not idle. A variable is the disjunction of all its values. */
record CAssignment(Region region, CVariable target, Expression value) {}
