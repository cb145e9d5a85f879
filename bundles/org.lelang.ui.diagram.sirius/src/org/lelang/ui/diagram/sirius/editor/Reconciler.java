package org.lelang.ui.diagram.sirius.editor;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.ui.diagram.sirius.model.AutomatonModel;
import org.lelang.ui.diagram.sirius.notation.Moves;
import org.lelang.ui.diagram.sirius.notation.Views;

/**
 * Ends each of a session's transactions with text, objects and places in agreement. What it changes is part of the
 * transaction, so one undo takes back a gesture with all that followed from it.
 */
final class Reconciler {
    private static final Set<String> PLACES = Set.of("Bounds", "RelativeBendpoints");

    private final SourceLink link;
    private final Foreign domain;
    private final Foreign listener;

    /** The transaction in which views were placed last. Any later move in it is ours or Sirius's, not the user's. */
    private @Nullable Object placedIn;

    Reconciler(SourceLink link) {
        this.link = link;
        domain = link.session().domain();
        Foreign filter =
                Foreign.type("org.eclipse.emf.transaction.NotificationFilter").constant("NOT_TOUCH");
        listener = Foreign.type("org.eclipse.emf.transaction.ResourceSetListener")
                .implement(Map.of(
                        "getFilter", none -> filter,
                        "isAggregatePrecommitListener", none -> true,
                        "transactionAboutToCommit", event -> trigger(Foreign.of(event[0])),
                        "resourceSetChanged", Foreign.procedure(event -> link.committed())));
        domain.call("addResourceSetListener", listener);
    }

    /** The moves of the transaction under way are not the user's. */
    void expectPlacing() {
        placedIn = domain.call("getActiveTransaction").as(Object.class);
    }

    void dispose() {
        domain.call("removeResourceSetListener", listener);
    }

    /** Is called again after each round of changes that listeners make, until there are none. */
    private @Nullable Command trigger(Foreign event) {
        boolean edited = false;
        Set<EObject> changed = new HashSet<>();
        Set<EObject> moved = new HashSet<>();
        Set<EObject> rebuilt = new HashSet<>();
        for (Notification notification : event.call("getNotifications").all(Notification.class)) {
            if (notification.getNotifier() instanceof EObject object) {
                edited |= object.eResource() == link.source();
                for (DiagramLink each : link.diagrams()) {
                    if (EcoreUtil.isAncestor(each.diagram(), object)) {
                        changed.add(each.diagram());
                        if (object == each.diagram()) {
                            rebuilt.add(each.diagram());
                        } else if (PLACES.contains(object.eClass().getName())) {
                            moved.add(each.diagram());
                        }
                    }
                }
            }
        }
        if (!edited && changed.isEmpty()) {
            return null;
        }
        Object transaction = event.call("getTransaction").as(Object.class);
        moved.removeAll(edited || transaction == placedIn ? Set.copyOf(moved) : rebuilt);
        placedIn = transaction;
        boolean adopt = edited;
        return link.session().command("Place", () -> reconcile(adopt, moved));
    }

    private void reconcile(boolean edited, Set<EObject> moved) {
        String before = link.source().text();
        try {
            if (link.session().isOwn() && link.diagrams().stream().anyMatch(each -> Views.hasNotes(each.diagram()))) {
                throw new GestureRefusal("A note cannot be saved in an LE file. Write a comment in the text.");
            }
            if (edited) {
                link.source().automata().forEach(AutomatonModel::adoptChanges);
            }
            moved.forEach(diagram -> Views.automaton(diagram).ifPresent(automaton -> Moves.adopt(diagram, automaton)));
        } catch (GestureRefusal refusal) {
            link.refused(refusal);
            throw new OperationCanceledException();
        }
        for (DiagramLink each : link.diagrams()) {
            if (!before.equals(link.source().text())) {
                link.session().refresh(each.diagram());
            }
            each.place();
        }
    }
}
