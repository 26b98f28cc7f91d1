package hhda.workspace.host;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Asks Windows whether a drive letter stands for a network share. Java cannot tell: to it such a drive is plain NTFS.
 *
 * @param query a command that is given a drive, as in "net use Z:", and succeeds only if that drive is mapped
 */
record MappedDrives(List<String> query, String systemDrive) {
    static final MappedDrives SYSTEM = new MappedDrives(
            List.of(variable("SystemRoot", "C:\\Windows") + "\\System32\\net.exe", "use"),
            variable("SystemDrive", "C:"));

    private static final int PATIENCE_SECONDS = 3;

    private static String variable(String name, String otherwise) {
        return Objects.requireNonNullElse(System.getenv(name), otherwise);
    }

    /** Takes the root of a path, such as "Z:\". */
    boolean isMapped(String root) {
        if (!root.matches("[A-Za-z]:\\\\") || root.regionMatches(true, 0, systemDrive, 0, 2)) {
            return false;
        }
        try {
            Process process = new ProcessBuilder(Stream.concat(query.stream(), Stream.of(root.substring(0, 2)))
                            .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
            } finally {
                process.destroy();
            }
        } catch (IOException cannotTell) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
