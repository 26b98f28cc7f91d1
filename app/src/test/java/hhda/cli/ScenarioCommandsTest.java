package hhda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Market;
import hhda.report.export.TextFormat;
import hhda.testing.Bench;
import hhda.testing.TestClock;
import hhda.training.scenario.MarketScenarios;
import hhda.training.scenario.Scenario;
import hhda.training.scenario.ScenarioResult;
import hhda.training.scenario.ScenarioRunner;
import hhda.training.scenario.ScenarioScript;
import hhda.training.scenario.WhatIf;
import hhda.workspace.host.UserAndClock;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioCommandsTest {
    @Test
    void everyExampleIsPlayedWithNoWorkspace(@TempDir Path scratch) {
        Bench bench = new Bench(scratch);

        assertThat(bench.json("scenarios"))
                .allSatisfy(row -> assertThat(row).containsEntry("matches", true))
                .extracting(row -> row.get("market") + ":" + row.get("example")
                        + (row.get("option") == null ? "" : "/" + row.get("option")))
                .containsExactly(("hh:1 hh:2 hh:3/1 hh:3/2 hh:4/1 hh:4/2 hh:5/1 hh:5/2 hh:6 hh:7 hh:8 "
                                + "nhh:1 nhh:2 nhh:3/1 nhh:3/2 nhh:4/1 nhh:4/2 nhh:5/1 nhh:5/2 nhh:6 nhh:7 nhh:8 nhh:9 nhh:10 nhh:11")
                        .split(" "));
        assertThat(bench.folder).doesNotExist();
    }

    @Test
    void aResultThatIsNotTheExpectedOneGivesStatusOne() throws IOException {
        Scenario real = MarketScenarios.of(Market.HH).scenarios().get(0);
        ScenarioScript script = real.script();
        Scenario wrong = new Scenario(
                real.course(),
                real.folder(),
                new ScenarioScript(
                        1,
                        script.title(),
                        script.system(),
                        script.collector(),
                        script.event(),
                        script.lesson(),
                        script.before(),
                        script.after(),
                        script.given(),
                        script.options(),
                        Map.of("DA1", List.of("SUP | 3 Oct 98 | S2"))));
        ScenarioResult played = new ScenarioRunner(
                        wrong, script.options().get(0), WhatIf.none(wrong), new UserAndClock(new TestClock(), "ana"))
                .play();
        StringWriter out = new StringWriter();

        assertThat(ScenarioCommands.list(List.of(played), TextFormat.CSV, out)).isEqualTo(1);
        assertThat(out.toString()).contains("hh,1,,false");
    }
}
