package hhda.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.flow.layout.FlowCatalogue;
import hhda.flow.layout.FlowLayout;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowWriterTest {
    private static String write(Envelope envelope, String flow, Consumer<FlowWriter> records) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        FlowLayout layout = FlowCatalogue.builtIn().latest(flow);
        FlowWriter writer = new FlowWriter(
                bytes,
                layout,
                new FlowHeader(
                        envelope,
                        "0000000001",
                        flow,
                        layout.version(),
                        Participant.parse("R:DIST"),
                        Participant.parse("G:CAPG"),
                        Instant.parse("2026-06-16T06:00:00Z"),
                        "OPER"));
        records.accept(writer);
        writer.finish();
        return bytes.toString(StandardCharsets.ISO_8859_1);
    }

    private static String record(String flow, String code, Object... values) {
        return Bench.body(write(Envelope.USER, flow, out -> out.record(code, values)))
                .get(0);
    }

    @Test
    void writesBothEnvelopesByteForByte() {
        Consumer<FlowWriter> records = out -> out.record("DIS", "DIST")
                .record("LLF", "100")
                .record("SDT", LocalDate.of(2026, 6, 15))
                .record("SPL", 1, new BigDecimal("1.05"));
        assertThat(write(Envelope.USER, "D0265", records)).isEqualTo(EnvelopeTest.USER);
        assertThat(write(Envelope.POOL, "D0265", records)).isEqualTo(EnvelopeTest.POOL);
    }

    @Test
    void theFlowCountIsTheNumberOfMeteringSystemGroups() {
        String text = write(
                Envelope.USER,
                "D0036",
                out -> IntStream.of(1, 2, 3)
                        .forEach(serial -> out.record("101", Flow.mpan(12, serial), "AI", "SUPA")
                                .record("102", LocalDate.of(2026, 6, 15))));
        assertThat(text).containsPattern("ZPT\\|0000000001\\|6\\|[0-9]+\\|3\\|");
    }

    @ParameterizedTest
    @CsvSource({
        "0.00005,0.0001",
        "0.00025,0.0003",
        "0.000049999,0.0000",
        "-0.00005,-0.0001",
        "-0.00004,0.0000",
        "1E+3,1000.0000"
    })
    void roundsHalfAwayFromZeroAndZeroHasNoSign(BigDecimal exact, String written) {
        assertThat(record("D0040", "ASL", exact)).isEqualTo("ASL|" + written + "|");
    }

    @Test
    void freeTextCannotBreakARecord() {
        assertThat(record("D0023", "INR", "H23", "a|b\nCaf\u00e9\u20ac")).isEqualTo("INR|H23|a b Cafe |");
        assertThat(record("D0023", "INR", "H23", "x".repeat(81))).isEqualTo("INR|H23|" + "x".repeat(80) + "|");
    }

    @Test
    void refusesWhatTheLayoutCannotHold() {
        assertThatThrownBy(() -> record("D0265", "SPL", 100, 1))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("J0074");
        assertThatThrownBy(() -> record("D0265", "SPL", 1, -1))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("J0156");
        assertThatThrownBy(() -> record("D0265", "SPL", 1))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no group SPL");
    }
}
