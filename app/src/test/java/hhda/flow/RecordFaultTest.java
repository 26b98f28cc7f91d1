package hhda.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import hhda.flow.layout.FlowCatalogue;
import hhda.flow.layout.FlowItem;
import hhda.testing.Flow;
import hhda.testing.Zips;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RecordFaultTest {
    private static final String DAY = "101|1200000000011|AI|SUPA;102|20260615;";
    private static final String ZIN = "ZPI|1;ZIN|1|HH01|1200000000011||;";

    private static Reading read(String flow, String records) {
        return Reading.of(
                Flow.of(flow + "001", "C|COLA").add(records.split(";")).text());
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("D0036", DAY + "999|A", 4, "999", null, "D0036 has no such group"),
                arguments("D0036", DAY + "rubbish", 4, "rubbish", null, "D0036 has no such group"),
                arguments("D0036", "103|A|1.0;" + DAY, 2, "103", null, "it belongs under 102"),
                arguments("D0036", "101|1200000000011|AI|SUPA", 2, "102", null, "missing under the 101 on line 2"),
                arguments("D0265", "LLF|100", 3, "DIS", null, "missing in the file"),
                arguments("D0265", "DIS|DIST;DIS|OTHR", 3, "DIS", null, "only 1 in the file"),
                arguments("D0209", ZIN + "ISD|20260101;ISD|20260101", 5, "ISD", null, "only 1 under the ZIN on line 3"),
                arguments("D0209", "ZPI|1", 3, null, null, "there must be one refresh or ordinary instructions"),
                arguments("D0209", ZIN + "ISD|20260101;ZIN|2|HH08||R|DIST;ISD|20260101", 7, null, null, "not both"),
                arguments(
                        "D0209", "ZPI|1;ZIN|1|HH01|1200000000011|R|;ISD|20260101", 3, "ZIN", "J1094", "must be empty"),
                arguments("D0209", "ZPI|1.5;ZIN|1|HH08||R|DIST;ISD|20260101", 2, "ZPI", "J0330", "whole number"),
                arguments("D0036", DAY + "103|A|1.0|9", 4, "103", null, "3 items where 2 are expected"),
                arguments("D0036", DAY + "103|A", 4, "103", "J0177", "a value is required"),
                arguments("D0036", DAY + "103||1.0", 4, "103", "J0020", "a value is required"),
                arguments("D0036", DAY + "103|AE|1.0", 4, "103", "J0020", "'AE' is not text of up to 1 character"),
                arguments("D0036", DAY + "103|\t|1.0", 4, "103", "J0020", "'?' is not text"),
                arguments("D0036", DAY + "103|A|1.25", 4, "103", "J0177", "up to 6 digits and 1 decimal place"),
                arguments("D0036", DAY + "103|A|1234567", 4, "103", "J0177", "up to 6 digits"),
                arguments("D0036", DAY + "103|A|1,5", 4, "103", "J0177", "'1,5' is not a number"),
                arguments("D0036", DAY + "103|A|-", 4, "103", "J0177", "'-' is not a number"),
                arguments("D0036", DAY + "103|A|1.", 4, "103", "J0177", "'1.' is not a number"),
                arguments("D0036", DAY + "102|20260229", 4, "102", "J0073", "not a date"),
                arguments("D0036", DAY + "102|2026615", 4, "102", "J0073", "not a date"),
                arguments(
                        "D0265",
                        "DIS|DIST;LLF|1;SDT|20260615;SPL|1|-1.000",
                        5,
                        "SPL",
                        "J0156",
                        "not an unsigned number"),
                arguments("D0380", DAY + "64L|Y", 4, "64L", "J2206", "'Y' is not T or F"));
    }

    @ParameterizedTest(name = "{5}")
    @MethodSource("faults")
    void namesThePlaceAndTheCause(String flow, String records, long line, String group, String item, String cause) {
        assertThat(read(flow, records).faults()).singleElement().satisfies(fault -> {
            assertThat(fault.line()).isEqualTo(line);
            assertThat(fault.group()).isEqualTo(group);
            assertThat(fault.item() == null ? null : fault.item().substring(0, 5))
                    .isEqualTo(item);
            assertThat(fault.cause()).contains(cause);
        });
    }

    @Test
    void listsLaterFaultsButHandsOutNothingAfterTheFirst() {
        Reading reading = read("D0036", DAY + "103|A|x;103|A|1.0;103|A|y");
        assertThat(reading.faults()).extracting(FileFault::line).containsExactly(4L, 6L);
        assertThat(reading.records()).hasSize(2);
    }

    @Test
    void stopsListingAtAHundredFaults() {
        assertThat(read("D0036", DAY + "103|A|x;".repeat(500)).faults()).hasSize(100);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "7,7000", "+1.5,1500", "-0.4,-400", ".5,500", "999999.9,999999900"})
    void readsNumbersExactly(String kwh, long wh) throws IOException {
        String text = Flow.of("D0036001", "C|COLA")
                .add((DAY + "103|A|" + kwh).split(";"))
                .text();
        try (LineReader lines = new LineReader(new ByteArrayInputStream(Zips.bytes(text)))) {
            FlowReader reader = new FlowReader(lines, FlowCatalogue.builtIn());
            assertThat(reader.next() && reader.next() && reader.next()).isTrue();
            assertThat(reader.number(FlowItem.PERIOD_CONSUMPTION, 3)).isEqualTo(wh);
        }
    }
}
