package hhda.flow;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.FaultCase;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sender's tool writes the record count where the checksum belongs. */
class CountForChecksumTest {
    @TempDir
    Path scratch;

    @Test
    void theFileIsRefusedWithTheCauseAndLoadsOnceTheAdviceIsTaken() {
        FaultCase story = new FaultCase(scratch, "count-for-checksum");
        assertThat(story.receive(1).status()).isEqualTo(1);
        Map<String, Object> refused = story.bench.json("files").stream()
                .filter(file -> "D0036".equals(file.get("flow")))
                .findFirst()
                .orElseThrow();
        String id = String.valueOf(refused.get("id"));
        assertThat(refused).containsEntry("area", "error");
        assertThat(story.bench.rows("findings " + id, "line", "message"))
                .singleElement()
                .asString()
                .startsWith("52 ")
                .contains("The checksum equals the record count", "set user-checksum to ignore")
                .doesNotContain("changed after");

        story.bench.ok("set", "user-checksum", "ignore", "--reason", "The sender writes the count");
        story.bench.ok("move", id, "--to", "receipt", "--reason", "Try again");
        story.bench.ok("process");
        assertThat(story.bench.rows("files", "id", "area")).contains(id + " valid");
    }

    @ParameterizedTest
    @CsvSource({
        "ZHV|1|D0036001|C|CIDB|A|CIDA|20261202060000||||OPER|, ZPT|1|0|0|0|20261202060000|, or set user-checksum to ignore",
        "ZHV|1|D0036001|C|CIDB|A|CIDA|20261202060000||||OPER|, ZPT|1|0|7|0|20261202060000|, changed after it was written",
        "ZHD|D0036001|C|CIDB|A|CIDA|20261202060000, ZPT|2|2, Ask them to correct it"
    })
    void theInspectorNamesTheSettingOnlyWhereItWouldHelp(String header, String trailer, String ending) {
        Bench bench = new Bench(scratch);
        Path file = bench.file("flow.txt", header + "\n" + trailer + "\n");
        assertThat(bench.run("inspect", file.toString()).out().lines())
                .anySatisfy(line -> assertThat(line).contains("checksum").endsWith(ending));
    }
}
