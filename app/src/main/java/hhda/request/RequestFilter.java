package hhda.request;

import java.util.Optional;

/** Which requests to list. The text is any part of an MPAN or sender. */
public record RequestFilter(Optional<RequestKind> kind, Optional<RequestDecision.State> state, String text) {
    public static final RequestFilter ALL = new RequestFilter(Optional.empty(), Optional.empty(), "");
    public static final RequestFilter PENDING =
            new RequestFilter(Optional.empty(), Optional.of(RequestDecision.State.PENDING), "");
}
