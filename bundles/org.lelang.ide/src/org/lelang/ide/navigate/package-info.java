/**
 * From a name to its declaration, its uses in all files, and what the hover says of it. It depends on the workspace.
 */
package org.lelang.ide.navigate;
