package hhda.workspace.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Gateway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gateway's folders are on a network share or another drive, which the environment names. */
@EnabledOnOs(OS.WINDOWS)
class WindowsGatewayTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"HHDA_TEST_SHARE", "HHDA_TEST_OTHER_VOLUME"})
    void filesComeInAndGoOutWhole(String variable) throws IOException {
        String root = System.getenv(variable);
        assumeTrue(root != null, variable + " is not set");
        Path share = Files.createTempDirectory(Path.of(root), "hhda-test");
        try {
            Bench bench = Gateway.market(scratch);
            Gateway gateway = Gateway.of(bench, share);
            Files.writeString(gateway.in().resolve("next.txt"), Gateway.flow(1));

            assertThat(bench.ok("process").err()).contains("1 file loaded");
            bench.ok(Gateway.RUN);

            assertThat(gateway.in()).isEmptyDirectory();
            assertThat(Gateway.names(gateway.out())).hasSize(2).isEqualTo(bench.rows("sent", "name"));
            assertThat(gateway.collect().values()).allMatch(flow -> flow.matches("(?s).*\nZPT\\|[^\n]*\n"));
        } finally {
            DiskFiles.deleteTree(share);
        }
    }
}
