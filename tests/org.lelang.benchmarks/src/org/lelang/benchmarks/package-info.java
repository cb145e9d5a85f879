/**
 * The benchmarks that releng/benchmark runs, one a class. They are no part of the product, and nothing depends on
 * them.
 */
package org.lelang.benchmarks;
