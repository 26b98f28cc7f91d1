package hhda.exchange;

import hhda.flow.Fault;
import org.jspecify.annotations.Nullable;

/** Something wrong with a file. A fault fails the file; a failure drops one part of it; a warning drops nothing. */
public record Finding(
        Severity severity,
        String kind,
        @Nullable Long line,
        @Nullable String mpan,
        String message) {
    public enum Severity {
        FAULT,
        FAILURE,
        WARNING
    }

    public static Finding of(Severity severity, String kind, Fault fault) {
        return new Finding(severity, kind, fault.line(), null, fault.message());
    }
}
