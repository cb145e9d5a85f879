/**
 * The Lustre target. It depends on what the targets share.
 */
package org.lelang.backends.lustre;
