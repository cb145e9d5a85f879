package org.lelang.ui.verify;

import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;

/** Offers, on each marker of a causality cycle, to replay the trace that reaches it. */
public final class CycleResolution implements IMarkerResolutionGenerator, IMarkerResolution {
    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return new IMarkerResolution[] {this};
    }

    @Override
    public String getLabel() {
        return "Simulate up to the instant where the cycle comes alive";
    }

    @Override
    public void run(IMarker marker) {
        if (marker.getResource() instanceof IFile file) {
            ResultsView.ask(
                    new CycleQuestion(new Asked(file), OptionalInt.of(marker.getAttribute(IMarker.LINE_NUMBER, 1))));
        }
    }
}
