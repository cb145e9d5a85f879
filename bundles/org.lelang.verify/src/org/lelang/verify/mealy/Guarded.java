package org.lelang.verify.mealy;

import java.util.BitSet;

/** A transition whose test is a decision diagram over the inputs. */
record Guarded(int guard, BitSet outputs, int target) {}
