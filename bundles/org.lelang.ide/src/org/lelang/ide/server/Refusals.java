package org.lelang.ide.server;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The errors that a request is answered with. */
final class Refusals {
    private Refusals() {}

    static ResponseErrorException of(ResponseErrorCode code, String reason) {
        return new ResponseErrorException(new ResponseError(code, reason, null));
    }

    /** The request was well formed, but cannot be done. */
    static ResponseErrorException failed(String reason) {
        return of(ResponseErrorCode.RequestFailed, reason);
    }

    /** A parameter that the protocol requires. */
    static <T> T given(@Nullable T value, String name) {
        if (value == null) {
            throw of(ResponseErrorCode.InvalidParams, "The parameter " + name + " is missing.");
        }
        return value;
    }
}
