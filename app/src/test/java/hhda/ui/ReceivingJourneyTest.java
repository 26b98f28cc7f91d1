package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.ui.kit.Place;
import org.junit.jupiter.api.Test;

class ReceivingJourneyTest extends Window {
    @Test
    void anAnalystStatesATablesVersionAndWhenItCame() {
        open(Bench.withMdd(scratch));
        go(new Place.File(1));
        answers.add(bench.file("more.csv", Bench.ROLES + "SUPC,X,01/04/1996,,\n"));
        click("#take-in-details");
        fill("#stated-version", "378");
        fill("#stated-delivered", "2 Jul 2026 09:30");
        fill("#explanation", "Mailed by Elexon");
        click("#confirm");
        assertThat(texts("#form-error")).contains("is in the future");
        screenshot("take-in-details");
        fill("#stated-delivered", "15 Jun 2026 09:30");
        explain("Mailed by Elexon");

        assertThat(bench.rows("audit", "detail", "reason"))
                .anyMatch(entry -> entry.startsWith(
                                "more.csv, a table of MDD 378 as stated, delivered 15 Jun 2026 09:30 as stated")
                        && entry.endsWith("Mailed by Elexon"));
    }
}
