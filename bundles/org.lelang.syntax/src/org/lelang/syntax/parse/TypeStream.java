package org.lelang.syntax.parse;

import java.util.List;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.antlr.runtime.TokenStream;

/** Tokens that have a type and nothing else: a few given ones, then a range of a text's, then the end of the file. */
final class TypeStream implements TokenStream {
    private final CommonToken any = new CommonToken(CommonToken.INVALID_TOKEN_TYPE, "");
    private final List<Integer> head;
    private final List<Token> tail;
    private int position;
    private int lastMark;

    TypeStream(List<Integer> head, List<Token> tail) {
        this.head = head;
        this.tail = tail;
    }

    @Override
    public int LA(int ahead) {
        int at = position + ahead - 1;
        if (at < head.size()) {
            return head.get(at);
        }
        return at < size() ? tail.get(at - head.size()).type() : CommonToken.EOF;
    }

    @Override
    public org.antlr.runtime.Token LT(int ahead) {
        return any;
    }

    @Override
    public org.antlr.runtime.Token get(int index) {
        return any;
    }

    @Override
    public void consume() {
        position = Math.min(position + 1, size());
    }

    @Override
    public int mark() {
        lastMark = position;
        return position;
    }

    @Override
    public int index() {
        return position;
    }

    @Override
    public void rewind(int mark) {
        position = mark;
    }

    @Override
    public void rewind() {
        position = lastMark;
    }

    @Override
    public void release(int mark) {
        // A mark is only a position.
    }

    @Override
    public void seek(int index) {
        position = index;
    }

    @Override
    public int size() {
        return head.size() + tail.size();
    }

    @Override
    public String getSourceName() {
        return "LE";
    }

    @Override
    public TokenSource getTokenSource() {
        throw new UnsupportedOperationException();
    }

    @Override
    public String toString(int start, int stop) {
        return "";
    }

    @Override
    public String toString(org.antlr.runtime.Token start, org.antlr.runtime.Token stop) {
        return "";
    }
}
