package org.lelang.ui.diagram.sirius.model;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets a Sirius session hold LE sources. */
public final class SourceResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new SourceResource(uri);
    }
}
