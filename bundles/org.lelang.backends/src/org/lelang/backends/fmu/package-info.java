/** A co-simulation unit of FMI 2.0 around the generated C. It depends on that target, and on the user's C compiler. */
package org.lelang.backends.fmu;
