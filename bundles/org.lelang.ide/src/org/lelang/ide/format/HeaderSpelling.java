package org.lelang.ide.format;

import java.util.List;
import java.util.stream.Stream;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.Role;
import org.lelang.ide.index.Word;
import org.lelang.ide.index.Zone;
import org.lelang.syntax.parse.Token;

/** Writes a module's header cleanly: its name, then at most one section each of inputs, outputs and folders. */
final class HeaderSpelling {
    private final ModuleIndex module;
    private final List<Piece> old;
    private final PieceList out;

    /** Takes the pieces of the whole file. */
    HeaderSpelling(ModuleIndex module, List<Piece> old, PieceList out) {
        this.module = module;
        this.old = old;
        this.out = out;
    }

    /** Whether there is any section. */
    boolean write() {
        int first = module.first().number();
        line(out.add(old.get(first)), 0).setApart();
        out.add(old.get(first + 1));
        out.add(old.get(first + 2).spelled(":"));
        int size = out.pieces().size();
        if (module.isImplicit()) {
            writeOut("Input", module.signals().inputs());
            writeOut("Output", module.signals().outputs());
        }
        Stream.of("Input", "Output", "Run").forEach(this::merge);
        return out.pieces().size() > size;
    }

    private void writeOut(String section, List<String> names) {
        if (!names.isEmpty()) {
            line(out.insert(section, Role.KEYWORD, Zone.HEADER), 0);
            String separator = ":";
            for (String name : names) {
                out.insert(separator, Role.NONE, Zone.HEADER);
                out.insert(name, Role.DECLARATION, Zone.HEADER);
                separator = ",";
            }
            out.insert(";", Role.NONE, Zone.HEADER);
        }
    }

    /** The old punctuation is dropped and new is put in, which also mends what is missing. */
    private void merge(String section) {
        boolean inside = false;
        boolean started = false;
        int items = 0;
        for (Word word : module.words().subList(3, module.words().size())) {
            if (word.zone() != Zone.HEADER) {
                break;
            }
            Piece piece = old.get(word.number());
            inside = word.role() == Role.KEYWORD ? word.text().equalsIgnoreCase(section) : inside;
            if (!inside) {
                continue;
            }
            if (!started) {
                started = true;
                line(out.add(piece.spelled(section)), 0).afterBlank &= !piece.above.isEmpty();
                out.insert(":", Role.NONE, Zone.HEADER);
            } else if (word.role() == Role.KEYWORD || word.token().kind() == Token.Kind.SIGN) {
                out.drop(piece);
            } else if (word.role() == Role.FOLDER_OF) {
                out.insert(":", Role.NONE, Zone.HEADER);
                out.add(piece);
            } else {
                if (items++ > 0) {
                    out.insert(section.equals("Run") ? ";" : ",", Role.NONE, Zone.HEADER);
                }
                out.add(piece);
                if (items > 1 && section.equals("Run")) {
                    line(piece, "Run: ".length());
                }
            }
        }
        if (started) {
            out.insert(";", Role.NONE, Zone.HEADER);
        }
    }

    static Piece line(Piece piece, int indent) {
        piece.gap = Piece.Gap.ALWAYS;
        piece.indent = indent;
        return piece;
    }
}
