package hhda.flow.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.Refusal;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Mdd;
import hhda.testing.Sample;
import hhda.testing.SmallMarket;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutOverrideTest {
    @TempDir
    Path scratch;

    private static void override(Path folder, UnaryOperator<String> edit) throws IOException {
        try (InputStream in = FlowCatalogue.class.getResourceAsStream("D0036.json")) {
            Files.writeString(
                    Files.createDirectories(folder).resolve("D0036.json"),
                    edit.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        }
    }

    @Test
    void aLayoutInTheWorkspaceReplacesTheShippedOne() throws IOException {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(Flow.of("D0036001", "C|COLA").day(Flow.mpan(12, 1), "AI", "SUPA", "20260615", 48, "A|1.25"));
        assertThat(bench.rows("files", "area")).endsWith("error");

        override(bench.folder.resolve("flows"), json -> json.replace("NUM(7,1)", "NUM(8,2)"));
        bench.ok("move", "3", "--to", "receipt", "--reason", "The layout has changed");
        bench.ok("process");
        assertThat(bench.rows("files", "area")).endsWith("valid");
    }

    @Test
    void aBrokenLayoutFailsItsOwnFilesAndNoOthers() throws IOException {
        Bench bench = Bench.withMdd(scratch);
        override(bench.folder.resolve("flows"), json -> "{");
        Bench.Result result = bench.receive(
                Flow.of("D0036001", "C|COLA").day(Flow.mpan(12, 1), "AI", "SUPA", "20260615", 48, "A|1.0"),
                Flow.of("D0380001", "C|COLA").add("101|" + Flow.mpan(12, 1) + "|AI|SUPA", "102|20260615", "65L|A|1"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("D0036.json is wrong");
        assertThat(bench.rows("files", "area")).endsWith("error", "valid");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "DATE;CHAR(8);must stay of the kind DATE",
                "\"102\";\"109\";group 102 is missing or has moved",
                "\"NUM(13)\";\"NUM(13)\", \"presence\": \"optional\";must stay required",
                "\"NUM(13)\";null;is wrong at line 11",
                "NUM(7,1);NUM(18,1);is too large"
            })
    void aLayoutThatWouldBeMisreadFailsTheFile(String old, String now, String cause) throws IOException {
        Bench bench = Bench.withMdd(scratch);
        override(bench.folder.resolve("flows"), json -> json.replace(old, now));

        Bench.Result result = bench.receive(
                SmallMarket.data().day(SmallMarket.ONE, "AI", "SUPA", SmallMarket.DAY, 48, "A|99999999999999999.9"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(cause);
    }

    @Test
    void aBrokenLayoutOfMddOrOfAnAnswerHoldsUpNoOtherFile() throws IOException {
        Bench bench = SmallMarket.of(scratch);
        Path flows = Files.createDirectories(bench.folder.resolve("flows"));
        Files.writeString(flows.resolve("D0269.json"), "null");
        Files.writeString(flows.resolve("D0294.json"), "{");

        Bench.Result result = bench.receive(Mdd.complete(2), Sample.of("D0297").file(), SmallMarket.usualData());

        assertThat(result.err()).contains("D0269.json is wrong", "D0294.json is wrong");
        assertThat(bench.rows("files", "area")).endsWith("error", "error", "valid");
    }

    @Test
    void aBrokenLayoutIsRefusedWithItsLine() throws IOException {
        override(scratch, json -> json.replace("NUM(13)", "thirteen"));
        assertThatThrownBy(() -> FlowCatalogue.overriddenFrom(scratch).versions("D0036"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("D0036.json", "line 11", "'thirteen'");
    }
}
