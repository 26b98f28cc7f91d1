package hhda.workspace.backup;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A backup that was written and checked.
 *
 * @param leftOut a sentence for each thing in the inbox or outbox that could not be read
 */
public record BackupResult(Path file, List<String> leftOut) {
    public boolean isComplete() {
        return leftOut.isEmpty();
    }

    public String summary() {
        return Stream.concat(Stream.of("The backup " + file + " was written and checked."), leftOut.stream())
                .collect(Collectors.joining(" "));
    }
}
