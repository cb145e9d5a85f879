package org.lelang.ui.diagram.sirius.editor;

import java.util.Map;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.gef.GraphicalEditPart;
import org.lelang.ui.diagram.sirius.notation.Views;

/** Makes the GMF decorator provider that gives Sirius's figures our look, on the screen and in exported pictures. */
public final class Ornaments implements IExecutableExtensionFactory {
    private static final String SERVICE = "org.eclipse.gmf.runtime.diagram.ui.services.decorator.";

    @Override
    public Object create() {
        return Foreign.type(SERVICE + "IDecoratorProvider")
                .implement(Map.of(
                        "provides",
                        operation -> true,
                        "createDecorators",
                        Foreign.procedure(target -> decorate((IAdaptable) target[0]))))
                .as(Object.class);
    }

    private static void decorate(IAdaptable target) {
        GraphicalEditPart part = target.getAdapter(GraphicalEditPart.class);
        Ornament.view(part).filter(view -> view.notation() == part.getModel()).ifPresent(view -> {
            SiriusSession.forgoLayout(view.notation().eContainer());
            Ornament ornament = view.role() == Views.Role.TRANSITION
                    ? new EdgeOrnament(part, view)
                    : new NodeOrnament(part, view, Foreign.of(target));
            Foreign.of(target)
                    .call(
                            "installDecorator",
                            Ornament.class.getName(),
                            Foreign.type(SERVICE + "IDecorator")
                                    .implement(Map.of(
                                            "activate", Foreign.procedure(none -> ornament.activate()),
                                            "refresh", Foreign.procedure(none -> ornament.update()),
                                            "deactivate", Foreign.procedure(none -> ornament.deactivate()))));
        });
    }
}
