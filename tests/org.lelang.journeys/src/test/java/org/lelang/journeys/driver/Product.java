package org.lelang.journeys.driver;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * The running IDE of the folder in the property {@code le.product}, started by its own script. That folder is not
 * changed: the probe, from {@code le.probe}, is added to a copy of its configuration.
 */
final class Product {
    private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    private final Path scratch;
    private final Path socket;
    private final Process process;

    /** Opens a file or a folder, in a new workspace. */
    Product(Desktop desktop, Path scratch, Path opened) throws IOException {
        this.scratch = scratch;
        socket = scratch.resolve("probe");
        Path installed = property("le.product").resolve("configuration");
        Path configuration = scratch.resolve("configuration");
        Files.createDirectories(configuration.resolve(BUNDLES).getParent());
        Files.copy(installed.resolve("config.ini"), configuration.resolve("config.ini"));
        Files.writeString(
                configuration.resolve(BUNDLES),
                Files.readString(installed.resolve(BUNDLES)).strip() + "\n" + listing(property("le.probe")));
        ProcessBuilder script = new ProcessBuilder(
                property("le.root").resolve("releng/start/le-ide").toString(),
                "--workspace",
                workspace().toString(),
                opened.toString());
        script.environment().put("LE_PRODUCT", property("le.product").toString());
        script.environment()
                .merge(
                        "LE_JAVA_OPTS",
                        "-Dosgi.configuration.area=" + configuration + " -Dle.probe.socket=" + socket,
                        (given, own) -> given + " " + own);
        process = desktop.start(script, "ide.log");
        Patience.until(() -> "the IDE, which said: " + said(), () -> {
            if (!process.isAlive()) {
                throw new IOException("It has ended.");
            }
            return Optional.of(socket).filter(Files::exists);
        });
    }

    static Path property(String name) {
        return Path.of(Objects.requireNonNull(System.getProperty(name), "Set the property " + name))
                .toAbsolutePath()
                .normalize();
    }

    Path workspace() {
        return scratch.resolve("workspace");
    }

    String errorLog() {
        return read(workspace().resolve(".metadata/.log"));
    }

    /** The line of {@code bundles.info} for a bundle, which is a jar or a folder. */
    private static String listing(Path bundle) throws IOException {
        try (URLClassLoader content =
                        new URLClassLoader(new URL[] {bundle.toUri().toURL()}, null);
                InputStream manifest = content.getResourceAsStream(JarFile.MANIFEST_NAME)) {
            String version = new Manifest(manifest).getMainAttributes().getValue("Bundle-Version");
            return "org.lelang.ui.probe," + version + "," + bundle.toUri() + ",4,false\n";
        }
    }

    private String said() {
        return read(scratch.resolve("ide.log")) + errorLog();
    }

    List<Sight> look() {
        CompletableFuture<Void> answered = new CompletableFuture<>();
        try (SocketChannel probe = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            // An IDE that hangs is ended, or the journey would hang too.
            answered.orTimeout(Patience.LIMIT.toSeconds(), TimeUnit.SECONDS).exceptionally(late -> {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                return null;
            });
            byte[] report = Channels.newInputStream(probe).readAllBytes();
            return new String(report, StandardCharsets.UTF_8)
                    .lines()
                    .map(Sight::parse)
                    .toList();
        } catch (IOException failure) {
            throw new AssertionError("The IDE does not answer. It said: " + said(), failure);
        } finally {
            answered.complete(null);
        }
    }

    /** A file that does not exist reads as empty. */
    static String read(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file) : "";
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }
}
