package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.CaseMarket;
import hhda.testing.Gateway;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CaseJourneyTest extends Window {
    @Test
    void aCaseIsTakenChasedAndSetWaitingAndThenClosesByItself() throws IOException {
        CaseMarket market = new CaseMarket(scratch);
        market.register(CaseMarket.ONE, "DCA|20260101|20260610|COLB");
        market.bench.receive(CaseMarket.data("COLA", CaseMarket.ONE, "SUPA", 15, "1.0"));
        market.run("II", 15, 16);
        market.bench.receive(CaseMarket.data("COLA", CaseMarket.ONE, "SUPA", 16, "1.0"));
        open(market.bench);
        assertThat(texts("#rail-exceptions")).contains("2");

        click("#rail-exceptions");
        assertThat(texts("#case"))
                .contains(
                        "Data missing",
                        "2 days",
                        "8.2560 MWh",
                        "SF for 15 Jun 2026, by 3 Jul 2026",
                        "RF for 15 Jun 2026",
                        "COLA, the previous collector");
        screenshot("exceptions-small");
        click("See it in Files");
        assertThat(texts(".detail")).contains("flow4.txt");
        click("#back", "#take-case", "#chase-C-COLB");
        assertThat(Gateway.names(market.bench.folder.resolve("chase-lists/2026-07-01")))
                .hasSize(2)
                .allMatch(name -> name.contains("collector COLB"));

        click("#wait-case");
        screenshot("case-wait");
        explain("They will send it this week");
        assertThat(texts("#case"))
                .contains(
                        "It is waiting on C:COLB until 8 Jul 2026.",
                        "was taken by ana",
                        "A chase list of 2 cases was sent to collector COLB");
        assertThat(texts("#rail-exceptions")).contains("1");

        choose("#case-grouping", "By Collector");
        assertThat(texts("#case-groups")).contains("COLB | 2 | 8.3520", "COLA | 1 | 0.0960");
        screenshot("exceptions-grouped");
        drop(
                CaseMarket.data("COLB", CaseMarket.ONE, "SUPA", 15, "1.0")
                        .day(CaseMarket.ONE, "AI", "SUPA", "20260616", 48, "A|1.0"),
                "late.txt");
        click("#rail-exceptions");
        assertThat(texts("#case")).contains("It closed by itself");
        assertThat(texts("#cases")).contains("Wrong collector").doesNotContain("Data missing");
        assertThat(market.bench.rows("runs", "run")).hasSize(2);

        click("Chase lists", "#select-all-parties", "#chase-selected");
        assertThat(texts("#chase-parties").split("1 Jul 2026", -1)).hasSize(4);
        screenshot("chase-lists");
    }
}
