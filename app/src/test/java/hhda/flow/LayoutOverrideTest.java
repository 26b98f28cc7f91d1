package hhda.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.Refusal;
import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutOverrideTest {
    @TempDir
    Path scratch;

    private static void override(Path folder, UnaryOperator<String> edit) throws IOException {
        try (InputStream in = Catalogue.class.getResourceAsStream("D0036.json")) {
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

    @Test
    void aBrokenLayoutIsRefusedWithItsLine() throws IOException {
        override(scratch, json -> json.replace("NUM(13)", "thirteen"));
        assertThatThrownBy(() -> Catalogue.overriddenFrom(scratch).versions("D0036"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("D0036.json", "line 11", "'thirteen'");
    }
}
