package org.lelang.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.lelang.syntax.parse.ContextualParser;
import org.lelang.syntax.parse.PlainValues;

/** Binds the services of the language that every front shares. */
public class LeRuntimeModule extends AbstractLeRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return ContextualParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return PlainValues.class;
    }
}
