package hhda.workspace.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorMessagesTest {
    @Test
    void detailsThatCannotBeLoggedInTheWorkspaceGoToTheUsersFolder(@TempDir Path scratch) throws IOException {
        Path logs = Files.createFile(scratch.resolve("logs"));
        Path log = scratch.resolve("user").resolve("errors.log");
        Properties before = (Properties) System.getProperties().clone();
        System.setProperty("hhda.home", scratch.resolve("user").toString());
        try {
            assertThat(ErrorMessages.explain(new IllegalStateException("unforeseen"), logs))
                    .contains(log.toString())
                    .doesNotContain("Exception");
        } finally {
            System.setProperties(before);
        }
        assertThat(log).content().contains("unforeseen");
    }
}
