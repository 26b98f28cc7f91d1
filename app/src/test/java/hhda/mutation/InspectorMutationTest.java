package hhda.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.flow.FlowSource;
import hhda.flow.inspect.FlowInspector;
import hhda.flow.inspect.InspectionResult;
import hhda.flow.layout.FlowCatalogue;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.report.export.TextFormat;
import hhda.report.table.InspectionListings;
import hhda.testing.Sample;
import hhda.testing.Zips;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to any catalogued flow, its layout or its zip, the inspector lists faults or refuses by name. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InspectorMutationTest {
    private static final List<Sample> SAMPLES = Sample.all();

    @TempDir
    Path scratch;

    static LongStream seeds() {
        return Mutator.seeds(3);
    }

    static String shipped(String flow) throws IOException {
        try (InputStream in = FlowCatalogue.class.getResourceAsStream(flow + ".json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static FlowSource source(byte[] bytes) {
        return new FlowSource("flow", bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    private static void useEveryView(FlowInspector inspector) throws IOException {
        InspectionResult inspection = inspector.check(Progress.NONE);
        assertThat(inspection.faults()).allSatisfy(fault -> {
            assertThat(fault.line()).isPositive();
            assertThat(fault.cause()).isNotBlank();
        });
        assertThat(inspection.title() + inspection.origin() + inspection.verdict())
                .isNotBlank();
        assertThat(inspector.page(1, Progress.NONE).first()).isEqualTo(1);
        assertThat(inspector.find("no such text", 0, Progress.NONE)).isEmpty();
        TextFormat.JSON.write(InspectionListings.faults(inspection), Writer.nullWriter());
        TextFormat.CSV.write(InspectionListings.contents(inspector, Progress.NONE), Writer.nullWriter());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void flows(long seed) throws IOException {
        Mutator mutator = new Mutator(seed);
        for (Sample sample : SAMPLES) {
            useEveryView(FlowInspector.of(source(mutator.flow(sample.file()))));
            useEveryView(FlowInspector.of(source(mutator.bytes(sample.text().getBytes(StandardCharsets.UTF_16)))));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void layouts(long seed) throws IOException {
        Mutator mutator = new Mutator(seed);
        for (Sample sample : SAMPLES) {
            String flow = sample.flow().substring(0, 5);
            Files.write(scratch.resolve(flow + ".json"), mutator.layout(shipped(flow)));
            try {
                useEveryView(new FlowInspector(
                        source(Zips.bytes(sample.text())), FlowCatalogue.overriddenFrom(scratch), true, false));
            } catch (Refusal e) {
                assertThat(e.getMessage()).contains(flow + ".json is ").doesNotContain("Cannot invoke");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void zips(long seed) throws IOException {
        Mutator mutator = new Mutator(seed);
        for (Sample sample : SAMPLES) {
            byte[] text = Zips.bytes(sample.text());
            Path zip = Files.write(
                    scratch.resolve(sample.flow() + sample.to().charAt(0)
                            + sample.from().charAt(0) + ".zip"),
                    mutator.bytes(Zips.of(Map.of("flow", text))));
            try {
                for (FlowSource member : FlowSource.in(zip)) {
                    useEveryView(FlowInspector.of(member));
                }
            } catch (Refusal e) {
                assertThat(e.getMessage()).containsAnyOf("cannot be read", "cannot be opened", "holds no files");
            }
        }
    }
}
