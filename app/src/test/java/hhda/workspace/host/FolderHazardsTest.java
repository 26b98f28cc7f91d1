package hhda.workspace.host;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderHazardsTest {
    @TempDir
    Path scratch;

    private Optional<String> warningIn(String folder) throws IOException {
        return new WorkspaceFolder(
                        Files.createDirectories(scratch.resolve(folder).resolve("HHDA")))
                .hazard();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OneDrive - Contoso",
                "Dropbox",
                "My Drive",
                "Shared drives",
                "Google Drive",
                "Nextcloud",
                "ownCloud",
                "Box Sync",
                "Settlement - Documents"
            })
    void aSyncedFolderIsKnownByItsName(String name) throws IOException {
        assertThat(warningIn(name + "/Team")).get().asString().contains("inside " + name + ".");
    }

    @ParameterizedTest
    @ValueSource(strings = {".sync_3f1c0a9b77de.db", ".849C9593-D756-4E56-8D6E-42412F2A707B", ".tmp.driveupload"})
    void oneOfAnyNameIsKnownByWhatItsProgramKeepsThere(String marker) throws IOException {
        assertThat(warningIn("Work/Team")).isEmpty();

        Files.createFile(scratch.resolve("Work").resolve(marker));

        assertThat(warningIn("Work/Team")).get().asString().contains("inside Work.");
    }

    @Test
    void aSharePointLibraryIsKnownByTheOneDriveBesideIt() throws IOException {
        assertThat(warningIn("Contoso/Settlement - Runs")).isEmpty();

        Files.createDirectory(scratch.resolve("OneDrive - Contoso"));

        assertThat(warningIn("Contoso/Settlement - Runs")).get().asString().contains("inside Contoso.");
    }

    @Test
    void boxCountsOnlyInTheHomeFolder() throws IOException {
        String home = System.getProperty("user.home");
        System.setProperty("user.home", scratch.toString());
        try {
            assertThat(warningIn("Box")).get().asString().contains("inside Box.");
            assertThat(warningIn("Documents/Box")).isEmpty();
        } finally {
            System.setProperty("user.home", home);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege there")
    void aCommandWarnsOfALinkIntoASyncedFolder() throws IOException {
        Bench bench = new Bench(scratch);
        Files.createSymbolicLink(bench.folder, Files.createDirectories(scratch.resolve("Dropbox/HHDA")));

        assertThat(bench.ok("init", "--participant", "AGGR").err())
                .contains("Warning: This workspace is inside Dropbox.");
    }

    /** A shell stands in for "net use", since no test can map a drive. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs a Unix shell")
    void aDriveIsMappedIfWindowsSaysSo() {
        MappedDrives drives = new MappedDrives(List.of("sh", "-c", "test $0 != D:"), "C:");

        assertThat(Stream.of("Z:\\", "D:\\", "c:\\", "/").filter(drives::isMapped))
                .containsExactly("Z:\\");
    }
}
