/**
 * The questions that users ask, each turned into one circuit for the prover: a property with its observer and
 * assumptions, and the equivalence of two programs.
 */
package org.lelang.verify.property;
