package org.lelang.ui.diagram.sirius.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.ui.IEditorInput;
import org.lelang.ui.diagram.sirius.model.AutomatonModel;
import org.lelang.ui.diagram.sirius.model.Features;
import org.lelang.ui.diagram.sirius.model.SourceResource;
import org.osgi.framework.FrameworkUtil;

/** A Sirius session: a Modeling Project's, or one of our own for a single file, whose {@code .aird} stays empty. */
final class SiriusSession {
    private static final String API = "org.eclipse.sirius.business.api.";
    private static final String UI_API = "org.eclipse.sirius.ui.business.api.";
    private static final String VIEWPOINT = "LE Automata";

    /**
     * {@code plugin.xml} maps it to {@link #home}. EMF calls such a URI read-only, so Sirius saves no diagram there.
     * It takes the second segment for a project.
     */
    private static final String OWN = "le:/diagram/";

    private final Foreign session;
    private final URI aird;

    SiriusSession(Foreign session) {
        this.session = session;
        aird = sessionResource().getURI();
    }

    /** Opens our own session for a file, if it is not open. */
    static SiriusSession of(IFile file) throws IOException {
        String name = file.getFullPath().makeRelative() + ".aird";
        Path stored = home().resolve(name);
        Files.createDirectories(stored.getParent());
        URI uri = URI.createURI(OWN + URI.encodeFragment(name, false).replace("?", "%3F"));
        Foreign manager = Foreign.type(API + "session.SessionManager").constant("INSTANCE");
        if (manager.call("getExistingSession", uri).isNull()) {
            Files.deleteIfExists(stored);
        }
        SiriusSession own = new SiriusSession(manager.call("getSession", uri, new NullProgressMonitor()));
        if (!own.isOpen()) {
            own.session.call("open", new NullProgressMonitor());
        }
        // Until an editor is open, Sirius would else save after each command, in a job that races with the next.
        Foreign.type(UI_API + "session.SessionUIManager")
                .constant("INSTANCE")
                .call("getOrCreateUISession", own.session)
                .call(
                        "notify",
                        Foreign.type(UI_API + "session.EditingSessionEvent")
                                .constant("REPRESENTATION_ABOUT_TO_BE_CREATED_BEFORE_OPENING"));
        if (own.source().isEmpty()) {
            URI source = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
            own.execute("Open", () -> own.session.call("addSemanticResource", source, new NullProgressMonitor()));
            Foreign.type(UI_API + "session.UserSession").create(own.session).call("selectViewpoint", VIEWPOINT);
        }
        return own;
    }

    /** The source that an editor's input stands for, if that is in a session of our own. */
    static Optional<IFile> ownerOf(IEditorInput input) {
        URI uri = Foreign.of(input).call("getURI").as(URI.class);
        return Optional.of(uri.trimFragment().trimFileExtension().toString())
                .filter(name -> name.startsWith(OWN))
                .map(name -> IPath.fromPortableString(URI.decode(name.substring(OWN.length()))))
                .map(ResourcesPlugin.getWorkspace().getRoot()::getFile);
    }

    /** The first LE source in it. */
    Optional<SourceResource> source() {
        return session.call("getSemanticResources").all(Resource.class).stream()
                .filter(SourceResource.class::isInstance)
                .map(SourceResource.class::cast)
                .findFirst();
    }

    boolean isOwn() {
        return aird.toString().startsWith(OWN);
    }

    /** False once a Modeling Project's {@code .aird} has gone. */
    boolean isStored() {
        return isOwn() || URIConverter.INSTANCE.exists(aird, Map.of());
    }

    boolean isOpen() {
        return session.call("isOpen").as(Boolean.class);
    }

    /** Opens an automaton's diagram, and makes one if there is none. */
    void openDiagram(AutomatonModel automaton) {
        Foreign dialects = Foreign.type(API + "dialect.DialectManager").constant("INSTANCE");
        Supplier<List<EObject>> diagrams = () ->
                dialects.call("getRepresentations", automaton.object(), session).all(EObject.class);
        if (diagrams.get().isEmpty()) {
            Foreign viewpoints = session.call("getSelectedViewpoints", false);
            EObject kind = dialects.call("getAvailableRepresentationDescriptions", viewpoints, automaton.object())
                    .all(EObject.class)
                    .get(0);
            execute(
                    "Open",
                    () -> dialects.call(
                            "createRepresentation",
                            automaton.name(),
                            automaton.object(),
                            kind,
                            session,
                            new NullProgressMonitor()));
        }
        Foreign.type(UI_API + "dialect.DialectUIManager")
                .constant("INSTANCE")
                .call("openEditor", session, diagrams.get().get(0), new NullProgressMonitor());
    }

    /** Changes the models as one step of the undo history. */
    void execute(String label, Runnable change) {
        commands().execute(command(label, change));
    }

    /** Changes them past the undo history. */
    void executeQuietly(Runnable change) {
        Foreign transaction = domain().call("startTransaction", false, Map.of());
        try {
            change.run();
        } finally {
            transaction.call("commit");
        }
    }

    /** A command that records what it does, to undo it. */
    Command command(String label, Runnable change) {
        Foreign command = Foreign.type("org.eclipse.sirius.tools.api.command.SiriusCommand")
                .create(domain(), label);
        command.call("getTasks")
                .add(Foreign.type(API + "helper.task.ICommandTask")
                        .implement(Map.of(
                                "getLabel", none -> label,
                                "getChildrenTasks", none -> List.of(),
                                "canExecute", none -> true,
                                "execute", Foreign.procedure(none -> change.run()))));
        return command.as(Command.class);
    }

    CommandStack commands() {
        return domain().call("getCommandStack").as(CommandStack.class);
    }

    Foreign domain() {
        return session.call("getTransactionalEditingDomain");
    }

    /** Has Sirius bring a GMF diagram up to date as the transaction ends, even with automatic refresh turned off. */
    void refresh(EObject diagram) {
        Foreign refresher = session.call("getRefreshEditorsListener");
        refresher.call("setForceRefresh", true);
        Features.object(diagram, "element")
                .ifPresent(shown -> refresher.call("addRepresentationToForceRefresh", shown));
    }

    /**
     * Keeps Sirius from reloading, or asking about, a source that has a host. That follows the disk itself, and so
     * loses neither unsaved changes nor the undo history.
     */
    void leaveReloadingToHosts() {
        Foreign others = session.call("getReloadingPolicy");
        Foreign policy = Foreign.type(API + "session.ReloadingPolicy");
        if (!others.isOurs()) {
            session.call("setReloadingPolicy", policy.implement(Map.of("getActions", arguments -> {
                if (!(arguments[1] instanceof SourceResource source)) {
                    return others.call("getActions", arguments);
                }
                if (source.host().isPresent() || isOwn()) {
                    return List.of();
                }
                Foreign action = Foreign.type(API + "session.ReloadingPolicy$Action")
                        .constant(arguments[2].toString().contains("DELETED") ? "REMOVE" : "RELOAD");
                return List.of(action.as(Object.class));
            })));
        }
    }

    /** Says that a source is as its file is. A session of our own then has nothing to save. */
    void markSaved(SourceResource source) {
        String sync = "org.eclipse.sirius.common.tools.api.resource.ResourceSetSync";
        Foreign inSync = Foreign.type(sync + "$ResourceStatus").constant("SYNC");
        for (Resource resource : isOwn() ? List.of(source, sessionResource()) : List.<Resource>of(source)) {
            Foreign before = Foreign.type(sync).call("getStatus", resource);
            resource.setModified(false);
            Foreign.type(sync)
                    .call("getOrInstallResourceSetSync", domain())
                    .call("statusChanged", resource, before, inSync);
        }
    }

    /** Sirius would else keep the session until the workbench ends. */
    void closeIfUnused() {
        Foreign editing = Foreign.type(UI_API + "session.SessionUIManager")
                .constant("INSTANCE")
                .call("getUISession", session);
        if (isOpen()
                && (editing.isNull()
                        || editing.call("getEditors").all(Object.class).isEmpty())) {
            session.call("close", new NullProgressMonitor());
        }
    }

    /** Stops Sirius from arranging a GMF diagram's new views, which would count as moving them. */
    static void forgoLayout(EObject diagram) {
        Foreign.type("org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager")
                .constant("INSTANCE")
                .call("removeLayoutViews", diagram);
        // Sirius has no public way to say that a new diagram is arranged already.
        Features.object(diagram, "element").ifPresent(shown -> shown.eAdapters()
                .removeIf(adapter -> adapter.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter")));
    }

    private Resource sessionResource() {
        return session.call("getSessionResource").as(Resource.class);
    }

    private static Path home() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(SiriusSession.class))
                .toPath();
    }
}
