/**
 * What every other bundle shares: texts as people save them, places in them, diagnostics, and safe writing. It depends
 * on the JDK alone.
 */
package org.lelang.base;
