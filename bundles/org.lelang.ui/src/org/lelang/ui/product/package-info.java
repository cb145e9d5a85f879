/** What {@code le ide} opens: the examples, or the path that it was given. Nothing else depends on it. */
package org.lelang.ui.product;
