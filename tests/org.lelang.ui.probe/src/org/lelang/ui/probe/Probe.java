package org.lelang.ui.probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Answers each connection to the socket file in the property {@code le.probe.socket} with a {@link Report}. */
public final class Probe implements IStartup {
    @Override
    public void earlyStartup() {
        String socket = System.getProperty("le.probe.socket");
        if (socket == null) {
            return;
        }
        Display display = PlatformUI.getWorkbench().getDisplay();
        Menus menus = display.syncCall(() -> new Menus(display));
        Thread server = new Thread(() -> serve(Path.of(socket), display, menus), "Probe");
        server.setDaemon(true);
        server.start();
    }

    private static void serve(Path socket, Display display, Menus menus) {
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            // The file gets its name only once it takes connections.
            Path early = Path.of(socket + ".new");
            server.bind(UnixDomainSocketAddress.of(early));
            Files.move(early, socket);
            while (true) {
                try (SocketChannel asker = server.accept()) {
                    String answer = display.syncCall(() -> {
                        Report report = new Report();
                        new Widgets(report).add(display);
                        menus.addTo(report);
                        Editors.addTo(report);
                        return report.toString();
                    });
                    // Or the next key could overtake queued work, such as enabling Undo after a change.
                    display.syncExec(() -> {});
                    Channels.newOutputStream(asker).write(answer.getBytes(StandardCharsets.UTF_8));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
