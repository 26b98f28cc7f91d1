package hhda.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.flow.FlowSource;
import hhda.flow.inspect.FlowInspector;
import hhda.testing.Flow;
import hhda.ui.kit.BackgroundWorker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectorModelTest {
    @TempDir
    Path scratch;

    @Test
    void itOpensAtTheFirstFaultAndSaysWhenTextIsNotFound() throws IOException {
        String damaged = Flow.instructions("DIST", 1)
                .appoint(1, Flow.mpan(12, 1), "SUPA")
                .text()
                .replace("DCA|20260101|2026", "DCA|20260101|20#6");
        Path file = Files.writeString(scratch.resolve("damaged.txt"), damaged);
        List<Throwable> failures = new ArrayList<>();
        BackgroundWorker worker = new BackgroundWorker(Runnable::run, Runnable::run, Runnable::run, failures::add);
        InspectorModel model =
                new InspectorModel(worker, FlowInspector.of(FlowSource.in(file).get(0)), Map.of(), failures::add);
        model.start();
        assertThat(model.line.get()).isEqualTo(7);
        assertThat(model.shown.get().orElseThrow().marks()).containsKey(7L);
        model.find("no such text");
        assertThat(model.status.get()).isEqualTo("Not found");
        assertThat(failures).isEmpty();
    }
}
