package org.lelang.ide.server;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.lelang.syntax.ide.LeIdeSetup;

/** Serves one client. */
public final class Server {
    private static final long LAST_SECONDS = 10;

    private Server() {}

    /** Returns when the client exits or closes its stream; true if it had asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out, List<Path> libraries) {
        new LeIdeSetup().createInjectorAndDoEMFRegistration();
        LeLanguageServer server = new LeLanguageServer(libraries);
        Guice.createInjector(Modules.override(new ServerModule()).with(binder -> {
                    binder.bind(IResourceServiceProvider.Registry.class)
                            .toInstance(IResourceServiceProvider.Registry.INSTANCE);
                    binder.bind(IRequestManager.class).toInstance(server.requests);
                }))
                .injectMembers(server);
        boolean orderly = Lifecycle.start(server, in, out).join();
        if (orderly) {
            // A client need not wait for its answers before it says exit.
            server.requests
                    .afterAll()
                    .completeOnTimeout(false, LAST_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
        return orderly;
    }
}
