package org.lelang.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lelang.base.FileNames;
import org.lelang.tests.support.Programs;

/** Dependencies point one way. */
class ArchitectureTest {
    /** Each may use only those before it. */
    private static final List<String> ORDER = List.of(
            "base",
            "circuit",
            "syntax",
            "verify",
            "backends",
            "compiler",
            "simulation",
            "ide",
            "automata",
            "cli",
            "ui",
            "ui.diagram.compat",
            "ui.diagram",
            "ui.diagram.sirius",
            "ui.simulator",
            "ui.verify");

    private static final JavaClasses HEADLESS = new ClassFileImporter()
            .withImportOption(location ->
                    !location.contains("/org/lelang/tests/") && !location.contains("/org/lelang/benchmarks/"))
            .importPackages("org.lelang");

    @Test
    void aBundleRequiresOnlyEarlierOnes() throws IOException {
        List<Path> manifests = Programs.filesIn(Programs.root().resolve("bundles"), "META-INF/MANIFEST.MF").stream()
                .filter(file -> file.getParent().getParent().getParent().endsWith("bundles"))
                .toList();
        assertEquals(ORDER.size() - 1, manifests.size(), "every bundle has its place in the order");
        for (Path file : manifests) {
            String bundle = FileNames.name(file.getParent().getParent()).substring("org.lelang.".length());
            try (InputStream in = Files.newInputStream(file)) {
                var headers = new Manifest(in).getMainAttributes();
                String required = String.valueOf(headers.getValue("Require-Bundle"));
                List<String> earlier = ORDER.subList(0, ORDER.indexOf(bundle));
                Pattern.compile("org\\.lelang\\.([\\w.]+)")
                        .matcher(required)
                        .results()
                        .forEach(other ->
                                assertTrue(earlier.contains(other.group(1)), bundle + " requires " + other.group(1)));
                assertTrue(
                        bundle.startsWith("ui.diagram") || !required.contains("org.eclipse.gef"),
                        bundle + " requires GEF");
                Stream.ofNullable(headers.getValue("Export-Package"))
                        .flatMap(exports -> Stream.of(exports.split(",")))
                        .forEach(export -> assertTrue(export.contains("x-internal"), export + " is exported as API"));
            }
        }
    }

    @Test
    void noTwoClassesShareAName() {
        Set<String> seen = new HashSet<>();
        assertEquals(
                List.of(),
                Programs.filesIn(Programs.root().resolve("bundles"), ".java").stream()
                        .filter(file -> file.toString().contains("/src/"))
                        .map(FileNames::stem)
                        .filter(name -> !name.equals("package-info") && !seen.add(name))
                        .toList());
    }

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching("org.lelang.(*).(*)..").should().beFreeOfCycles().check(HEADLESS);
    }

    @Test
    void theTreeAndThePassesOnItKnowNoEmf() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.lelang.syntax.tree", "org.lelang.compiler.translate", "org.lelang.compiler.interpret")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse..", "org.lelang.syntax.le..", "org.lelang.syntax.parse")
                .check(HEADLESS);
    }

    @Test
    void circuitsKnowNeitherEmfNorEclipse() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.lelang.base..", "org.lelang.circuit..", "org.lelang.verify..", "org.lelang.backends..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse..")
                .check(HEADLESS);
    }

    @Test
    void theInterpreterSharesNoTranslationWithTheCompiler() {
        noClasses()
                .that()
                .resideInAPackage("org.lelang.compiler.interpret")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lelang.compiler.translate", "org.lelang.circuit.link")
                .check(HEADLESS);
    }
}
