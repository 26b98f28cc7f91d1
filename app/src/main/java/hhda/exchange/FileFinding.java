package hhda.exchange;

import hhda.flow.FileFault;
import org.jspecify.annotations.Nullable;

/** Something wrong with a file. A fault fails the file; a failure drops one part of it; a warning drops nothing. */
public record FileFinding(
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

    public static FileFinding of(Severity severity, String kind, FileFault fault) {
        return new FileFinding(severity, kind, fault.line(), null, fault.message());
    }
}
