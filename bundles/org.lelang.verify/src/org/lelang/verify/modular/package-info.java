/**
 * Proofs that follow the modules: each obligation is proved on its own instance, with the contracts of its neighbours
 * in the place of their data. It depends on the prover, and on linked programs.
 */
package org.lelang.verify.modular;
