package org.lelang.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lelang.ui.diagram.sirius.model.SourceResource;
import org.lelang.ui.diagram.sirius.notation.Views;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;

/** Sirius finds out only as it runs, and then often in silence, that its description names what does not exist. */
class ViewpointTest {
    private static final String BUNDLE = "org.lelang.ui.diagram.sirius";
    private static final Set<String> OF_AQL = Set.of("oclIsKindOf");

    private final EPackage metamodel = EPackage.Registry.INSTANCE.getEPackage(SourceResource.METAMODEL);
    private final List<Element> elements = new ArrayList<>();

    @BeforeEach
    void read() throws Exception {
        try (InputStream in = Platform.getBundle(BUNDLE)
                .getEntry("description/automata.odesign")
                .openStream()) {
            NodeList all = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getElementsByTagName("*");
            IntStream.range(0, all.getLength()).forEach(i -> elements.add((Element) all.item(i)));
        }
    }

    @Test
    void everyClassExists() {
        assertEquals(Set.of(metamodel.getNsURI()), found("^(urn:.*)#/$"));
        assertEquals(Set.of(metamodel.getName()), found("(\\w+)::"));
        found("::(\\w+)").forEach(name -> assertNotNull(metamodel.getEClassifier(name), name));
        named("domainClass").forEach(name -> assertTrue(name.startsWith("automata::"), name));
    }

    @Test
    void everyFeatureExists() {
        Set<String> features = metamodel.getEClassifiers().stream()
                .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
                .map(EStructuralFeature::getName)
                .collect(Collectors.toSet());
        inAql("\\.(\\w+)\\b(?!\\()").forEach(use -> assertTrue(features.contains(use.group(1)), use.group()));
    }

    @Test
    void everyServiceExistsWithAsManyParametersAndIsUsed() throws ClassNotFoundException {
        Set<String> services = new TreeSet<>();
        for (String name : named("qualifiedClassName")) {
            Class<?> type = Platform.getBundle(BUNDLE).loadClass(name);
            assertEquals(0, type.getConstructors()[0].getParameterCount());
            Stream.of(type.getMethods())
                    .filter(method -> method.getDeclaringClass() == type)
                    .forEach(method -> services.add(method.getName() + "/" + method.getParameterCount()));
        }
        Set<String> calls = inAql("\\.(\\w+)\\(([^()]*)\\)").stream()
                .filter(call -> !OF_AQL.contains(call.group(1)))
                .map(call -> call.group(1) + "/"
                        + (call.group(2).isEmpty() ? 1 : 1 + call.group(2).split(",").length))
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(services, calls);
    }

    @Test
    void everyMappingToolAndIconExists() {
        Set<String> names = elements.stream()
                .map(element -> element.getTagName() + " " + element.getAttribute("name"))
                .collect(Collectors.toSet());
        for (String kind : List.of("nodeMappings", "edgeMappings", "ownedTools")) {
            found("@" + kind + "\\[name='(\\w+)'").forEach(name -> assertTrue(names.contains(kind + " " + name), name));
        }
        for (String icon : named("iconPath")) {
            String[] parts = icon.split("/", 3);
            assertNotNull(Platform.getBundle(parts[1]).getEntry(parts[2]), icon);
        }
    }

    /** With none, Sirius would delete the object itself, past the text. */
    @Test
    void everyMappingHasARoleAndADeleteTool() {
        List<Element> mappings = elements.stream()
                .filter(element -> element.getTagName().endsWith("Mappings"))
                .toList();
        assertEquals(
                List.of(Views.Role.values()),
                mappings.stream()
                        .map(mapping ->
                                Views.Role.valueOf(mapping.getAttribute("name").toUpperCase(Locale.ROOT)))
                        .toList());
        mappings.forEach(mapping -> assertTrue(mapping.hasAttribute("deletionDescription")));
    }

    private List<String> named(String attribute) {
        return some(elements.stream()
                .filter(element -> element.hasAttribute(attribute))
                .map(element -> element.getAttribute(attribute)));
    }

    private Set<String> found(String regex) {
        return Set.copyOf(some(
                values().flatMap(value -> Pattern.compile(regex).matcher(value).results())
                        .map(match -> match.group(1))));
    }

    private List<MatchResult> inAql(String regex) {
        return some(values().filter(value -> value.startsWith("aql:"))
                .flatMap(value -> Pattern.compile(regex).matcher(value).results()));
    }

    private Stream<String> values() {
        return elements.stream().flatMap(element -> {
            NamedNodeMap attributes = element.getAttributes();
            return IntStream.range(0, attributes.getLength())
                    .mapToObj(i -> attributes.item(i).getNodeValue());
        });
    }

    private static <T> List<T> some(Stream<T> stream) {
        List<T> all = stream.toList();
        assertFalse(all.isEmpty(), "there is nothing to check");
        return all;
    }
}
