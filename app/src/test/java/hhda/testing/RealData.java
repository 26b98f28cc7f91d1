package hhda.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Published data that is not ours to ship. Tests that need it skip when the folder is not beside the checkout. */
public final class RealData {
    private RealData() {}

    public static Path path(String relative) {
        Path path = Path.of(System.getProperty("hhda.realData", "../../shared"))
                .resolve(relative)
                .toAbsolutePath()
                .normalize();
        // .ci/run looks for these words in the test reports.
        assumeTrue(Files.exists(path), "Skipped: the real data is not at " + path);
        return path;
    }
}
