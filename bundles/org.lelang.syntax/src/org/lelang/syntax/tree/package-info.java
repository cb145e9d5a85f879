/**
 * A module as the elaborator leaves it: an immutable tree of sealed records, in which every name is resolved and every
 * node has its place in the source. It knows nothing of EMF. Passes go through its visitors, so that a missing case
 * does not compile, and key their maps by a node's identity.
 */
package org.lelang.syntax.tree;
