/**
 * Turns a chart into a scene. What has geometry stays where the text puts it, ELK places the rest, and then the
 * remaining transitions and all labels are fitted in. The same text gives the same scene on any machine. So that a
 * gesture moves nothing else, it is given edits that write down what would move.
 */
package org.lelang.automata.layout;
