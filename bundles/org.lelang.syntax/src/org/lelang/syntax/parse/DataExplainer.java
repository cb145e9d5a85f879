package org.lelang.syntax.parse;

import java.util.Map;
import java.util.Optional;
import org.lelang.base.Diagnostic;
import org.lelang.syntax.grammar.TokenTypes;

/** Explains a syntax error in a construct with data, by what the grammar wants next and by how the construct reads. */
final class DataExplainer extends Explainer {
    private static final String TYPE = "a type is bool, int, real or a range such as 0..9";

    /** By the name of the rule. */
    private static final Map<String, String> FORMS = Map.ofEntries(
            Map.entry("ConstSection", "constants read 'Const: N = 4, Last = N - 1;'"),
            Map.entry("ConstDecl", "a constant reads 'NAME = VALUE'"),
            Map.entry("ParamSection", "parameters read 'Param: P : int := 1, Q : bool;'"),
            Map.entry("VarSection", "variables read 'Var: x : int := 1, y : bool;'"),
            Map.entry("AssumeSection", "an assumption reads 'Assume: TEST;'"),
            Map.entry("GuaranteeSection", "a guarantee reads 'Guarantee: TEST;'"),
            Map.entry("SignalDecl", "a signal reads 'NAME[SIZE] : TYPE := VALUE combine +', with only NAME required"),
            Map.entry("VariableDecl", "a variable or a parameter reads 'NAME : TYPE := VALUE'"),
            Map.entry("Range", TYPE),
            Map.entry("Emitted", "a signal is emitted with one value, as in 'S(1)'"),
            Map.entry("Var", "it reads 'var x : int, y : bool { ... }'"),
            Map.entry("Every", "it reads 'every TEST { ... }'"),
            Map.entry("Repeat", "it reads 'repeat COUNT { ... }'"),
            Map.entry("Suspend", "it reads 'suspend { ... } when TEST'"),
            Map.entry("Trap", "it reads 'trap NAME { ... }'"),
            Map.entry("Exit", "it reads 'exit TRAP'"),
            Map.entry("Copies", "it reads 'parallel i in 0..3 { ... }'"),
            Map.entry("Assign", "an assignment reads 'x := VALUE'"),
            Map.entry("Trigger", "a count reads '3 times TEST'"),
            Map.entry("Comparison", ""),
            Map.entry("Sum", ""),
            Map.entry("Product", ""),
            Map.entry("Call", "a function is called as in 'min(x, 9)'"),
            Map.entry("NameRef", "an element of an array reads 'NAME[INDEX]'"));

    DataExplainer(Explainer place) {
        super(place);
    }

    /** Nothing, if the parser was in no such construct. */
    Optional<Diagnostic> explain() {
        if (parser.unfinished().equals("Range") && code.get(fault - 3).is("input", "output")) {
            return Optional.of(at(code.get(fault - 4), "';' is missing after the list of signals"));
        }
        if (before.is("?")) {
            return Optional.of(expectedName("a signal after '?'"));
        }
        if (found.is("=", "==") && parser.takes(":=")) {
            return Optional.of(at(found, "a value is given with ':=', and '" + found.text() + "' compares"));
        }
        if (found.is("=", "==", "<>", "!=", "<", "<=", ">", ">=") && parser.takes("+") && parser.isIn("Comparison")) {
            return Optional.of(at(found, "comparisons do not chain; write 'a < b and b < c'"));
        }
        if (found.is("not", "~") && parser.takesExpression()) {
            return Optional.of(at(found, "'not' binds more loosely than '" + before.text() + "'; write '(not ...)'"));
        }
        String form = before.is("-") ? "" : FORMS.get(parser.unfinished());
        return Optional.ofNullable(form)
                .map(how -> how.isEmpty() ? "" : "; " + how)
                .map(this::wanted);
    }

    private Diagnostic wanted(String form) {
        if (before.is(":") && parser.unfinished().endsWith("Decl")) {
            return expected("a type", "; " + TYPE);
        }
        if (parser.unfinished().equals("Range") && parser.isIn("Copies")) {
            return expected("a range", "; " + FORMS.get("Copies"));
        }
        if (parser.takesExpression()) {
            return expected("a value after '" + before.text() + "'", form);
        }
        if (before.is("combine") && before.kind() == Token.Kind.KEYWORD) {
            return expected("+, min, max, and or or after 'combine'", "");
        }
        if (parser.takesName()) {
            return expected("a name", found.kind() == Token.Kind.KEYWORD ? ", which is a keyword" : form);
        }
        if (parser.unfinished().equals("Range")
                && before.isName()
                && code.get(fault - 2).is(":")) {
            return at(before, "there is no type " + before.text() + "; " + TYPE);
        }
        String sign = TokenTypes.name(parser.next());
        return startsLine() && sign.equals("';'") ? missing("';' at the end of the section") : expected(sign, form);
    }
}
