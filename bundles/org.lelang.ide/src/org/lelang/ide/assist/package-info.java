/**
 * Content assist, and the description of each keyword that it and the hover show. It needs no parse and no build, and
 * depends on the workspace.
 */
package org.lelang.ide.assist;
