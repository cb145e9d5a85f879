package org.lelang.syntax.parse;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ITokenToStringConverter;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.UnorderedGroupHelper;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.lelang.syntax.le.LePackage;
import org.lelang.syntax.parser.antlr.LeAntlrTokenFileProvider;
import org.lelang.syntax.parser.antlr.LeParser;
import org.lelang.syntax.services.LeGrammarAccess;

/** The generated parser, fed with the tokens of a {@link LexedText}. */
public class ContextualParser extends LeParser {
    /** Wires a parser as the runtime module does, but by hand: starting Guice would take longer than most commands. */
    static ContextualParser create() {
        XtextPackage.eINSTANCE.eClass();
        LePackage.eINSTANCE.eClass();
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
        LeGrammarAccess grammar =
                new LeGrammarAccess(new GrammarProvider("org.lelang.syntax.Le", XtextResourceSet::new));
        ITokenToStringConverter texts = new AntlrTokenToStringConverter();
        DefaultEcoreElementFactory elements = new DefaultEcoreElementFactory() {
            @Override
            protected Object getTokenAsStringIfPossible(Object token) {
                return texts.getTokenAsStringIfPossible(token);
            }
        };
        elements.setConverterService(new PlainValues());
        AntlrTokenDefProvider tokenTypes = new AntlrTokenDefProvider();
        tokenTypes.setAntlrTokenFileProvider(new LeAntlrTokenFileProvider());
        // Its first call fills a cache, which threads must not see half full.
        tokenTypes.getTokenDefMap();
        UnorderedGroupHelper.Collector groups = new UnorderedGroupHelper.Collector(grammar);
        ContextualParser parser = new ContextualParser();
        parser.setGrammarAccess(grammar);
        parser.setElementFactory(elements);
        parser.setTokenDefProvider(tokenTypes);
        parser.setSyntaxErrorProvider(new ErrorOffsets());
        parser.setUnorderedGroupHelper(() -> new UnorderedGroupHelper(groups));
        return parser;
    }

    IParseResult parse(LexedText text) {
        return parse(getDefaultRuleName(), text);
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        if (stream instanceof LexedText lexed) {
            return lexed.tokens();
        }
        return new LexedText(stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1)).tokens();
    }

    @Override
    protected NodeModelBuilder createNodeModelBuilder() {
        return new NodeModelBuilder();
    }

    /** A word's reading depends on the whole module, so a part cannot be parsed again alone. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
