package hhda.ui.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.cfg.PackageVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThirdPartyNoticesTest {
    @TempDir
    Path scratch;

    @Test
    void eachLibraryHasItsVersionItsOwnNoticesAndItsLicenceInFull() {
        assertThat(ThirdPartyNotices.read())
                .contains("com.fasterxml.jackson.core:jackson-databind " + PackageVersion.VERSION)
                .as("two NOTICE files of one name, which a merged jar cannot both hold")
                .contains("Tatu Saloranta", "Reactive Relational Database Connectivity")
                .as("fonts and icons")
                .contains("Bitstream Vera", "Cole Bemis", "SIL OPEN FONT LICENSE")
                .as("licences that no jar holds")
                .contains("\"CLASSPATH\" EXCEPTION TO THE GPL", "Neither the name of the copyright holder")
                .as("what only the tests use")
                .doesNotContain("junit", "testfx");
    }

    /** The tests' class path stands in for new dependencies, and a folder without the MIT text for a new licence. */
    @Test
    void theBuildFailsForALibraryWithNoLicenceText() throws IOException, InterruptedException {
        Files.copy(Path.of("src/build/notices/libraries.json"), scratch.resolve("libraries.json"));
        Files.copy(Path.of("src/build/notices/Apache-2.0.txt"), scratch.resolve("Apache-2.0.txt"));
        Path notices = scratch.resolve("notices.txt");
        Process build = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "src/build/BuildNotices.java",
                        scratch.toString(),
                        notices.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsPattern("assertj-core-[\\d.]+jar is shipped with no licence text")
                .containsPattern("AtlantaFX needs its licence's text in .*MIT.txt")
                .doesNotContain("jooq", "jOOQ");
        assertThat(build.waitFor()).isEqualTo(1);
        assertThat(notices).doesNotExist();
    }
}
