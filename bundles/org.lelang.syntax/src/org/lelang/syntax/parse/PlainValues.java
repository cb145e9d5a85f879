package org.lelang.syntax.parse;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** LE has no escapes: a value is its text, and a string is what stands between its quotes. */
public class PlainValues implements IValueConverterService {
    @Override
    public Object toValue(@Nullable String text, String rule, INode node) {
        if (text == null) {
            // A token that a repair added.
            return "";
        }
        return rule.endsWith("STRING") && text.length() >= 2 ? text.substring(1, text.length() - 1) : text;
    }

    @Override
    public String toString(Object value, String rule) {
        return rule.endsWith("STRING") ? "\"" + value + "\"" : value.toString();
    }
}
