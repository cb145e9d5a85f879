package org.lelang.ide.server;

import com.google.common.util.concurrent.Futures;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.lelang.syntax.ide.LeIdeSetup;

/** Serves one client. */
public final class Server {
    private Server() {}

    /** Xtext's own build would parse each text a second time, and publish a second set of diagnostics. */
    private static final class NoBuilds extends WorkspaceManager {
        @Override
        public void initialize(
                URI base, Procedure2<? super URI, ? super Iterable<Issue>> issues, CancelIndicator cancel) {
            // A client need not give a folder.
        }

        @Override
        protected void refreshWorkspaceConfig(CancelIndicator cancel) {
            // The compiler finds the files that it needs.
        }
    }

    /** Ends the service, where Xtext's handler would end the process. */
    private static final class Ending implements ILanguageServerShutdownAndExitHandler {
        final CompletableFuture<Boolean> orderly = new CompletableFuture<>();
        private volatile boolean shutDown;

        @Override
        public void shutdown() {
            shutDown = true;
        }

        @Override
        public void exit() {
            orderly.complete(shutDown);
        }
    }

    /** Returns when the client exits or closes its stream; true if it had asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out, List<Path> libraries) {
        // Xtext logs each failed request, a refused rename too, as an error. The client gets them anyway.
        Logger.getLogger("org.eclipse.xtext.ide.server.concurrent").setLevel(Level.OFF);
        new LeIdeSetup().createInjectorAndDoEMFRegistration();
        Ending ending = new Ending();
        LeLanguageServer server = new LeLanguageServer(libraries);
        Guice.createInjector(Modules.override(new ServerModule()).with(binder -> {
                    binder.bind(IResourceServiceProvider.Registry.class)
                            .toInstance(IResourceServiceProvider.Registry.INSTANCE);
                    binder.bind(WorkspaceManager.class).toInstance(new NoBuilds());
                    binder.bind(ILanguageServerShutdownAndExitHandler.class).toInstance(ending);
                }))
                .injectMembers(server);
        Launcher<LanguageClient> launcher = Launcher.createLauncher(server, LanguageClient.class, in, out);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        CompletableFuture.runAsync(() -> Futures.getUnchecked(listening))
                .whenComplete((closed, failure) -> ending.exit());
        return ending.orderly.join();
    }
}
