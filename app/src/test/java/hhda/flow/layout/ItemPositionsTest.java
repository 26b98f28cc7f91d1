package hhda.flow.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.flow.FlowReader;
import hhda.flow.LineReader;
import hhda.testing.Flow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemPositionsTest {
    private static final List<String> LOADED_FLOWS = List.of(
            "D0019", "D0036", "D0151", "D0153", "D0209", "D0265", "D0269", "D0270", "D0297", "D0299", "D0354", "D0375",
            "D0380", "D0391");

    private static ItemPositions positions(String flow, String group) {
        return Objects.requireNonNull(
                ItemPositions.byGroup(FlowCatalogue.builtIn().latest(flow)).get(group));
    }

    @Test
    void everyNameIsInALayoutThatWeLoad() {
        List<String> shippedNames = LOADED_FLOWS.stream()
                .flatMap(flow -> FlowCatalogue.builtIn().versions(flow).stream())
                .flatMap(FlowLayout::allGroups)
                .flatMap(group -> group.items().stream())
                .map(DataItem::name)
                .toList();

        assertThat(Stream.of(FlowItem.values()).flatMap(item -> item.layoutNames().stream()))
                .isSubsetOf(shippedNames);
    }

    @ParameterizedTest
    @CsvSource({
        "D0209,DCA,REGISTRATION_FROM,0", "D0209,DCA,RELATIONSHIP_FROM,1", "D0153,312,APPOINTMENT_FROM,1",
                "D0153,312,REGISTRATION_FROM,2",
        "D0269,MPR,STANDING_FROM,1", "D0269,GGD,STANDING_FROM,3", "D0269,PAA,STANDING_FROM,3",
                "D0269,IAA,STANDING_FROM,3",
        "D0269,LLF,STANDING_FROM,6", "D0270,LLF,STANDING_FROM,7", "D0270,LLF,STANDING_TO,8"
    })
    void theRightDateIsPickedFromAGroupThatHasSeveral(String flow, String group, FlowItem item, int position) {
        assertThat(positions(flow, group).of(item)).isEqualTo(position);
    }

    @Test
    void askingForAnItemThatTheGroupLacksIsAnError() {
        assertThatThrownBy(() -> positions("D0036", "103").of(FlowItem.SUPPLIER_ID))
                .hasMessage("group 103 has no item SUPPLIER_ID");
    }

    @Test
    void anOverrideMayRenameItemsAndAddAGroupAndAVersion(@TempDir Path overrides) throws IOException {
        Files.writeString(overrides.resolve("D0265.json"), """
                {"name": "Ours", "versions": {"002": [
                  {"group": "DIS", "occurs": "1", "items": [{"item": "X1", "name": "Network", "format": "CHAR(4)"}]},
                  {"group": "NEW", "occurs": "0-1", "items": [{"item": "X2", "name": "Distributor Id", "format": "CHAR(4)"}]},
                  {"group": "LLF", "occurs": "1-*", "items": [{"item": "X3", "name": "Class", "format": "CHAR(3)"}], "groups": [
                    {"group": "SDT", "occurs": "1-*", "items": [{"item": "X4", "name": "Day", "format": "DATE"}], "groups": [
                      {"group": "SPL", "occurs": "periods", "items": [
                        {"item": "X5", "name": "Line Loss Factor", "format": "INT(2)"},
                        {"item": "X6", "name": "Multiplier", "format": "NUM(5,3)"}]}]}]}]}}
                """);
        String text = Flow.of("D0265002", "R|DIST")
                .add("DIS|DIST", "NEW|OTHR", "LLF|100", "SDT|20260615", "SPL|7|1.078")
                .text();

        List<String> groups = new ArrayList<>();
        try (LineReader lines = new LineReader(new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII)))) {
            FlowReader reader = new FlowReader(lines, FlowCatalogue.overriddenFrom(overrides));
            while (reader.next()) {
                groups.add(reader.group());
                if (reader.group().equals("SPL")) {
                    assertThat(reader.wholeNumber(FlowItem.SETTLEMENT_PERIOD)).isEqualTo(7);
                    assertThat(reader.number(FlowItem.LOSS_FACTOR, 3)).isEqualTo(1078);
                }
            }
        }
        assertThat(groups).containsExactly("DIS", "LLF", "SDT", "SPL");
    }
}
