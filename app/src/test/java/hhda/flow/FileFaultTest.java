package hhda.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FileFaultTest {
    static Stream<FileFault> faults() {
        return Stream.of(
                new FileFault(3, "103", "J0177 Period Metered Consumption", "'x: y' is not a number"),
                new FileFault(3, "103", null, "a record is missing, item by item: see above"),
                new FileFault(3, null, "Role Code", "it is empty"),
                FileFault.at(3, "group totals, as given: none"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aStoredMessageGivesItsFaultBack(FileFault fault) {
        assertThat(FileFault.fromStored(3, fault.message())).isEqualTo(fault);
    }

    @Test
    void underItsRecordAFaultNamesOnlyItsItem() {
        assertThat(faults().limit(2).map(FileFault::messageWithinRecord))
                .containsExactly(
                        "Period Metered Consumption: 'x: y' is not a number",
                        "a record is missing, item by item: see above");
    }
}
