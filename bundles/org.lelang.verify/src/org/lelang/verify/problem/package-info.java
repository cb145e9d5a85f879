/**
 * What a prover is asked and what it answers: a problem on a closed circuit, the inputs of a run, and the means to
 * derive one circuit from another. It depends on closed circuits.
 */
package org.lelang.verify.problem;
