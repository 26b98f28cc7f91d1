package hhda.workspace.handover;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A hand-over that has been made, with the SHA-256 of its zip. */
public record HandoverResult(Path file, String sha256, HandoverContents contents) {
    public String summary() {
        return Stream.concat(
                        Stream.of(
                                "The hand-over for " + contents.recipient().title() + " is in " + file + ".",
                                contents.describe()),
                        contents.lacking().stream())
                .collect(Collectors.joining(" "));
    }
}
