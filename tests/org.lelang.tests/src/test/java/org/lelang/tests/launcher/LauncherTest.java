package org.lelang.tests.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The start scripts, called through a link to a checkout whose Maven only counts its calls and copies a jar. */
class LauncherTest {
    private static final String MAVEN =
            """
            #!/bin/sh
            [ "$1" != -version ] || exit 0
            echo build | tee -a builds
            [ ! -f broken ] || { echo "[ERROR] no good"; exit 1; }
            mkdir -p bundles/org.lelang.cli/target bundles/org.lelang.syntax/src-gen
            touch bundles/org.lelang.syntax/src-gen/Parser.java bundles/org.lelang.syntax/.polyglot.META-INF
            cp echo.jar bundles/org.lelang.cli/target/le.jar
            """;
    private static final String SOURCE = "bundles/org.lelang.syntax/src/org/model/A.java";

    private record Result(int status, String out, String err) {}

    /** Stands in for the command line. */
    static final class Echo {
        public static void main(String[] arguments) {
            System.out.print(String.join("|", arguments));
            System.exit(3);
        }
    }

    private final Map<String, String> environment = new HashMap<>(Map.of("DISPLAY", "", "WAYLAND_DISPLAY", ""));

    @TempDir
    Path home;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = home.resolve("my checkout");
        for (String script : List.of(
                "le",
                "releng/start/le",
                "releng/start/le-ide",
                "releng/start/lib/start.sh",
                "releng/start/lib/cli.options")) {
            write(script, Files.readString(Path.of(System.getProperty("le.root"), script)))
                    .toFile()
                    .setExecutable(true);
        }
        write("mvnw", MAVEN).toFile().setExecutable(true);
        for (String file :
                List.of("pom.xml", "target-platform/le.target", "releng/org.lelang.generator/pom.xml", SOURCE)) {
            write(file, "");
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Echo.class.getName());
        String entry = Echo.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(checkout.resolve("echo.jar")), manifest);
                InputStream code = Echo.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            code.transferTo(jar);
        }
        Files.createSymbolicLink(home.resolve("le"), Path.of("my checkout/le"));
    }

    @Test
    void itBuildsOnlyWhenASourceOfTheCommandLineChanged() throws Exception {
        Result first = le("run", "my file.le");
        assertEquals("run|my file.le", first.out());
        assertTrue(first.err().startsWith("le: building"), first.err());

        write("bundles/org.lelang.ui/src/B.java", "");
        assertEquals(new Result(3, "check", ""), le("check"));
        assertEquals(1, builds());

        write(SOURCE, "edited");
        le("check");
        assertEquals(2, builds());

        Files.delete(checkout.resolve(SOURCE));
        le("check");
        assertEquals(3, builds());
    }

    @Test
    void twoCallsAtOnceShareOneBuild() throws Exception {
        Process one = start("one");
        Process two = start("two");
        assertEquals("one", resultOf(one).out());
        assertEquals("two", resultOf(two).out());
        assertEquals(1, builds());
    }

    @Test
    void aDamagedClassArchiveGoesUnnoticed() throws Exception {
        le("check");
        Files.deleteIfExists(checkout.resolve(".build/le.jsa"));
        write(".build/le.jsa", "damaged");
        assertEquals(new Result(3, "check", ""), le("check"));
    }

    @Test
    void aFailedBuildNeverRunsTheOldJar() throws Exception {
        le("check");
        write("broken", "");
        write(SOURCE, "edited");
        for (int call = 0; call < 2; call++) {
            Result result = le("check");
            assertEquals(2, result.status());
            assertEquals("", result.out());
            assertTrue(result.err().contains("no good"), result.err());
        }
    }

    @Test
    void whatIsMissingGetsOneLineAndNoBuild() throws Exception {
        assertRefused("needs a display", le("ide"));
        assertRefused("no such file", le("ide", "Lost.le"));
        assertRefused("needs a folder", le("ide", "--workspace"));
        environment.put("JAVA_HOME", home.toString());
        assertRefused("JDK 17", le("check"));
        assertEquals(0, builds());
    }

    @Test
    void aMissingMavenGetsOneLine() throws Exception {
        write("mvnw", Files.readString(Path.of(System.getProperty("le.root"), "mvnw")));
        environment.put("MAVEN_USER_HOME", home.toString());
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        for (String tool : List.of("dirname", "readlink", "mkdir", "sed")) {
            standIn(tool, "PATH=/usr/bin:/bin exec " + tool + " \"$@\"");
        }
        environment.put("PATH", checkout.resolve("tools").toString());
        assertRefused("Maven is needed", le("check"));
    }

    @Test
    void aMissingGtkGetsOneLine() throws Exception {
        standIn("ldconfig", "echo libc.so.6");
        environment.put("DISPLAY", "unused");
        assertRefused("needs GTK 3", le("ide"));
    }

    @Test
    void anOldJavaGetsOneLine() throws Exception {
        standIn("java", "echo '    java.specification.version = 1.8' >&2");
        environment.put("JAVA_HOME", "");
        assertRefused("Java 17", le("ide"));
        installArchive();
        assertRefused("Java 17", le("check"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "C", "POSIX", "xx_XX.UTF-8"})
    void anAccentedArgumentArrivesWhateverTheLocale(String locale) throws Exception {
        environment.putAll(Map.of("LANG", locale, "LC_ALL", locale, "LC_CTYPE", ""));
        installArchive();
        // The shell makes the argument, so that the locale of this JVM plays no part.
        Result result = resultOf(start(List.of("sh", "-c", "./le \"$(printf 'd\\303\\251but.le')\"")));
        assertEquals("début.le", result.out());
    }

    @Test
    void theArchiveKeepsItsClassDataInTheCacheAndDoesWithoutOne() throws Exception {
        installArchive();
        for (int call = 0; call < 2; call++) {
            assertEquals(new Result(3, "a b|c", ""), le("a b", "c"));
        }
        try (Stream<Path> cached = Files.list(home.resolve("cache/le"))) {
            assertEquals(1, cached.count());
        }
        environment.put("XDG_CACHE_HOME", checkout.resolve("pom.xml").toString());
        assertEquals(new Result(3, "check", ""), le("check"));
    }

    /** Makes the link lead to the start script of the command line's archive. */
    private void installArchive() throws IOException {
        Files.copy(checkout.resolve("echo.jar"), checkout.resolve("releng/start/lib/le.jar"));
        Files.delete(home.resolve("le"));
        Files.createSymbolicLink(home.resolve("le"), checkout.resolve("releng/start/le"));
        environment.put("XDG_CACHE_HOME", home.resolve("cache").toString());
    }

    private void standIn(String command, String script) throws IOException {
        write("tools/" + command, "#!/bin/sh\n" + script).toFile().setExecutable(true);
        environment.put("PATH", checkout.resolve("tools") + ":" + System.getenv("PATH"));
    }

    private static void assertRefused(String reason, Result result) {
        assertEquals(2, result.status());
        assertEquals(1, result.err().lines().count(), result.err());
        assertTrue(result.err().contains(reason), result.err());
    }

    private Result le(String... arguments) throws Exception {
        return resultOf(start(arguments));
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("./le"));
        command.addAll(List.of(arguments));
        return start(command);
    }

    private Process start(List<String> command) throws IOException {
        ProcessBuilder process = new ProcessBuilder(command).directory(home.toFile());
        process.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPT(ION)?S"));
        process.environment().putAll(environment);
        return process.start();
    }

    private static Result resultOf(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.waitFor(), out, err);
    }

    private int builds() throws IOException {
        Path calls = checkout.resolve("builds");
        return Files.exists(calls) ? Files.readAllLines(calls).size() : 0;
    }

    private Path write(String path, String text) throws IOException {
        Path file = checkout.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
