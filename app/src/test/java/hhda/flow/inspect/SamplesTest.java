package hhda.flow.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.flow.FileFault;
import hhda.flow.FlowSource;
import hhda.flow.Reading;
import hhda.flow.layout.FlowCatalogue;
import hhda.market.Progress;
import hhda.testing.Sample;
import hhda.testing.Zips;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
    static FlowInspector inspector(String text) {
        byte[] bytes = Zips.bytes(text);
        return FlowInspector.of(new FlowSource("sample.txt", bytes.length, () -> new ByteArrayInputStream(bytes)));
    }

    static List<String> faults(String text) {
        return inspector(text).check(Progress.NONE).faults().stream()
                .map(FileFault::toString)
                .toList();
    }

    static List<Sample> samples() {
        return Sample.all();
    }

    static Stream<Sample> ofAnAmvlp() {
        return samples().stream()
                .filter(sample -> sample.from().startsWith("7") || sample.to().startsWith("7"));
    }

    @Test
    void everyVersionOfAll49FlowsHasASample() {
        List<String> catalogued = IntStream.range(0, 1000)
                .mapToObj(number -> String.format(Locale.ROOT, "D%04d", number))
                .flatMap(flow -> FlowCatalogue.builtIn().versions(flow).stream())
                .map(layout -> layout.flow() + layout.version())
                .toList();
        assertThat(samples().stream().map(Sample::flow).distinct()).containsExactlyElementsOf(catalogued);
        assertThat(catalogued.stream().map(flow -> flow.substring(0, 5)).distinct())
                .hasSize(49);
        assertThat(ofAnAmvlp().map(Sample::flow).distinct()).hasSize(20);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aValidSampleHasNoFaultAndEachEditGivesItsOwn(Sample sample) {
        assertThat(faults(sample.text())).isEmpty();
        assertThat(Reading.of(sample.text()).faults()).as("as loading reads it").isEmpty();
        assertThat(inspector(sample.text()).page(1, Progress.NONE).entries()).allSatisfy(entry -> {
            assertThat(entry.name()).doesNotStartWith("Group ");
            assertThat(entry.text().split("\\|", -1))
                    .as("every item was typed")
                    .hasSize(entry.group().items().size() + 2);
        });
        assertThat(sample.edits())
                .isNotEmpty()
                .allSatisfy(edit -> assertThat(faults(
                                sample.with(edit.old(), edit.replacement()).text()))
                        .singleElement()
                        .asString()
                        .contains(edit.fault()));
    }

    @ParameterizedTest
    @MethodSource("ofAnAmvlp")
    void aFlowToOrFromAnAmvlpCarriesOnlyAmsids(Sample sample) {
        assertThat(faults(sample.with("%A", "%M").text()))
                .isNotEmpty()
                .allMatch(fault -> fault.endsWith("A flow to or from an AMVLP carries only AMSIDs"));
    }

    @Test
    void anAssetsAgentsMayExchangeEitherKindOfIdentifier() {
        Sample readings = Sample.of("D0010").between("M|MOPA", "C|COLA");
        assertThat(faults(readings.text())).isEmpty();
        assertThat(faults(readings.with("%A", "%M").text())).isEmpty();
    }

    @Test
    void aFlowOffItsRoutesIsFaultedAndARoleThatWeHaveNoCodeForIsNot() {
        assertThat(faults(Sample.of("D0390").between("C|COLA", "A|AGGR").text()))
                .containsExactly(
                        "line 1, group ZHV, item route: a D0390 has no route from HHDC to HHDA. It goes from HHDC to AMVLP, SVAA or Supplier");
        assertThat(faults(Sample.of("D0221").between("7|VLPA", "M|MOPA").text()))
                .singleElement()
                .asString()
                .contains("no route from AMVLP to MOP");
        assertThat(faults(Sample.of("D0221").between("T|METR", "7|VLPA").text()))
                .isEmpty();
    }

    @Test
    void anyOneItemOfAnAddressIsEnough() {
        assertThat(faults(Sample.of("D0142").with("Unit 1", "").text())).isEmpty();
        assertThat(faults(Sample.of("D0221")
                        .with("Unit 1||||||||", "||||||||Kent")
                        .text()))
                .isEmpty();
    }
}
