package org.lelang.ui.diagram.sirius.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.layout.Draughtsman;
import org.lelang.automata.scene.Scene;
import org.lelang.base.SourceText;
import org.lelang.base.TextFile;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;

/**
 * A source file as a model. Its root holds the text, and all other objects follow from that; nothing is ever printed
 * from them. An object's URI fragment is made of keys, so an {@code .aird} knows states by name.
 */
public final class SourceResource extends ResourceImpl {
    public static final String METAMODEL = "urn:lelang:automata:1";

    /** So that the next few undos need no parsing or layout. */
    private static final int KEPT_SHEETS = 6;

    private final Map<String, Sheet> sheets = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<String, Draughtsman> draughtsmen = new HashMap<>();
    private TextFile loaded = TextFile.decode(new byte[0]);
    private volatile @Nullable SourceHost host;

    SourceResource(URI uri) {
        super(uri);
    }

    public static Optional<SourceResource> of(@Nullable EObject object) {
        return object != null && object.eResource() instanceof SourceResource found
                ? Optional.of(found)
                : Optional.empty();
    }

    public Optional<SourceHost> host() {
        return Optional.ofNullable(host);
    }

    public void setHost(@Nullable SourceHost other) {
        host = other;
    }

    public String text() {
        return Features.text(root(), "text");
    }

    /** Takes any text. After a syntax error the automata stay as they were. */
    public void setText(String text) {
        Sheet sheet = sheet(text);
        Features.set(root(), "text", text);
        if (sheet.error().isEmpty()) {
            Features.set(root(), "drawn", text);
        }
        if (sheet.error().isEmpty() || automata().isEmpty()) {
            Mirror.update(root(), sheet);
        }
    }

    public Optional<org.lelang.base.Diagnostic> syntaxError() {
        return sheet(text()).error();
    }

    public List<AutomatonModel> automata() {
        return Features.list(root(), "automata").stream()
                .map(automaton -> new AutomatonModel(this, automaton))
                .toList();
    }

    /** The host writes the file. With none there is no change to save, and the text here may be outdated. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        SourceHost current = host;
        if (current != null) {
            current.save();
        }
        setModified(false);
    }

    @Override
    public String getURIFragment(EObject object) {
        EObject owner = object.eContainer();
        if (owner == null) {
            return "/";
        }
        String key = URI.encodeSegment(Mirror.key(object), false);
        return owner.eContainer() == null ? key : getURIFragment(owner) + "/" + key;
    }

    @Override
    public @Nullable EObject getEObject(String fragment) {
        Optional<EObject> found = getContents().stream().findFirst();
        for (String key : fragment.split("/")) {
            String wanted = URI.decode(key);
            found = found.flatMap(owner -> owner.eContents().stream()
                    .filter(child -> Mirror.key(child).equals(wanted))
                    .findFirst());
        }
        return found.orElse(null);
    }

    @Override
    protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
        loaded = TextFile.decode(in.readAllBytes());
        EPackage metamodel = EPackage.Registry.INSTANCE.getEPackage(METAMODEL);
        getContents().add(EcoreUtil.create((EClass) metamodel.getEClassifier("Source")));
        Features.set(root(), "name", URI.decode(getURI().lastSegment()));
        setText(host().map(SourceHost::text).orElse(loaded.text()));
    }

    /** Sirius compares this with the file, to learn whether there is anything to save. */
    @Override
    protected void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
        out.write(loaded.withText(text()).encode());
    }

    synchronized Optional<Chart> chart(String automaton) {
        return drawn().chart(automaton);
    }

    synchronized Optional<Scene> scene(String automaton) {
        return drawn().scene(automaton, draughtsman(automaton));
    }

    synchronized Draughtsman draughtsman(String automaton) {
        return draughtsmen.computeIfAbsent(automaton, key -> new Draughtsman());
    }

    /** Takes a text that a gesture has parsed already. */
    void setText(ParsedFile file) {
        keep(file.source().text(), new Sheet(file));
        setText(file.source().text());
    }

    EObject root() {
        return getContents().get(0);
    }

    Sheet drawn() {
        return sheet(Features.text(root(), "drawn"));
    }

    private synchronized Sheet sheet(String text) {
        Sheet known = sheets.get(text);
        return known != null ? known : keep(text, new Sheet(SourceParser.parse(new SourceText(path(), text))));
    }

    private synchronized Sheet keep(String text, Sheet sheet) {
        sheets.put(text, sheet);
        if (sheets.size() > KEPT_SHEETS) {
            sheets.remove(sheets.keySet().iterator().next());
        }
        return sheet;
    }

    private Path path() {
        URI local = CommonPlugin.resolve(getURI());
        return Path.of(local.isFile() ? local.toFileString() : URI.decode(getURI().lastSegment()));
    }
}
