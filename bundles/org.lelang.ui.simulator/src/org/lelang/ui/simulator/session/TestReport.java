package org.lelang.ui.simulator.session;

import java.util.List;
import org.lelang.simulation.testing.Coverage;
import org.lelang.simulation.testing.TestResult;

/** The outcome of one launch of tests. */
public record TestReport(List<TestResult> results, Coverage coverage) {}
