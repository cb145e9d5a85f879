package org.lelang.syntax.parse;

import com.google.common.base.Throwables;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.ITokenToStringConverter;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.UnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.lelang.syntax.grammar.LeGrammar;
import org.lelang.syntax.le.LeFile;
import org.lelang.syntax.parser.antlr.LeAntlrTokenFileProvider;
import org.lelang.syntax.parser.antlr.LeParser;
import org.lelang.syntax.parser.antlr.internal.InternalLeLexer;
import org.lelang.syntax.parser.antlr.internal.InternalLeParser;

/** The generated parser, fed with tokens whose contextual words are settled. */
public class ContextualParser extends LeParser {
    /** A text, with the tokens to be read in place of the lexer's. Whatever lies between two of them is hidden. */
    private static final class Lexed extends ANTLRStringStream implements TokenSource {
        private final List<Token> tokens;
        private int next;
        private int done;

        Lexed(String text, List<Token> tokens) {
            super(text);
            this.tokens = tokens;
        }

        @Override
        public org.antlr.runtime.Token nextToken() {
            int start = next < tokens.size() ? tokens.get(next).offset() : size();
            if (done < start) {
                return token(InternalLeLexer.RULE_WS, substring(done, start - 1), start);
            }
            if (next == tokens.size()) {
                return CommonToken.EOF_TOKEN;
            }
            Token token = tokens.get(next++);
            return token(token.type(), token.text(), token.end());
        }

        @Override
        public String getSourceName() {
            return "LE";
        }

        private CommonToken token(int type, String text, int end) {
            CommonToken token = new CommonToken(this, type, CommonToken.DEFAULT_CHANNEL, done, end - 1);
            token.setText(text);
            done = end;
            return token;
        }
    }

    /**
     * Makes no node for a call that only passes its result on, such as each of the eight from an expression down to a
     * name. The caller's node starts at the same token, and stands for both. It stops at the first error.
     */
    private static final class FlatParser extends InternalLeParser {
        private final BitSet skipped = new BitSet();
        private int depth;

        FlatParser(XtextTokenStream tokens) {
            super(tokens, LeGrammar.rules());
        }

        @Override
        protected void newCompositeNode(EObject called) {
            boolean passesOn = called instanceof RuleCall && !(called.eContainer() instanceof Assignment);
            skipped.set(++depth, passesOn);
            if (!passesOn) {
                super.newCompositeNode(called);
            }
        }

        @Override
        public void recover(IntStream tokens, RecognitionException failure) {
            throw new Recogniser.Stopped(failure.index);
        }

        @Override
        protected Object recoverFromMismatchedToken(IntStream tokens, int type, org.antlr.runtime.BitSet follow) {
            throw new Recogniser.Stopped(tokens.index());
        }

        @Override
        protected void afterParserOrEnumRuleCall() {
            if (!skipped.get(depth--)) {
                super.afterParserOrEnumRuleCall();
            }
        }
    }

    private static final class Shared {
        static final ContextualParser PARSER = create();
    }

    /** Wires a parser as the runtime module does, but without Guice. */
    private static ContextualParser create() {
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
        UnorderedGroupHelper.Collector groups = new UnorderedGroupHelper.Collector(LeGrammar.rules());

        ContextualParser parser = new ContextualParser();
        parser.setGrammarAccess(LeGrammar.rules());
        parser.setElementFactory(elements);
        parser.setTokenDefProvider(tokenTypes);
        parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
        parser.setUnorderedGroupHelper(() -> new UnorderedGroupHelper(groups));
        return parser;
    }

    /** Takes the tokens without that of the end of the file. Nothing, if they do not follow the grammar. */
    static Optional<LeFile> parse(String text, List<Token> tokens) {
        try {
            return Optional.of((LeFile) Shared.PARSER
                    .parse(Shared.PARSER.getDefaultRuleName(), new Lexed(text, tokens))
                    .getRootASTElement());
        } catch (ParseException failure) {
            if (Throwables.getRootCause(failure) instanceof Recogniser.Stopped) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        if (stream instanceof Lexed lexed) {
            return lexed;
        }
        String text = stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1);
        List<Token> code = ContextualWords.settle(Tokens.code(text));
        return new Lexed(text, code.subList(0, code.size() - 1));
    }

    @Override
    protected InternalLeParser createParser(XtextTokenStream tokens) {
        return this == Shared.PARSER ? new FlatParser(tokens) : super.createParser(tokens);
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
