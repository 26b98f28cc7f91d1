package hhda.standing.mdd;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.standing.Shelf;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.keying.KeyedRow;
import hhda.standing.keying.StandingEdit;
import hhda.testing.Bench;
import hhda.testing.Mdd;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandingWithdrawalTest {
    @TempDir
    Path scratch;

    private Bench bench;

    @BeforeEach
    void emptyWorkspace() {
        bench = new Bench(scratch);
        bench.ok("init", "--participant", "AGGR");
    }

    private void receiveClass(int version, String indicator) {
        bench.ok(
                "receive",
                bench.file(
                                "Classes_" + version + ".csv",
                                Bench.CLASSES + "DIST,100,01/04/2020,Name," + indicator + ",\n")
                        .toString());
    }

    private List<String> classes() {
        try (Workspace workspace = bench.open()) {
            return workspace.standing().list(StandingKind.LOSS_CLASS, "", null).all().stream()
                    .map(held -> held.row().get(StandingColumn.INDICATOR) + " "
                            + held.row().dates() + ": " + held.origin().title())
                    .toList();
        }
    }

    private void key(Function<StandingRow, StandingEdit> edit) {
        StandingRow held = new Shelf(bench).rows(StandingKind.LOSS_CLASS).get(0);
        try (Workspace workspace = bench.open()) {
            workspace.standing().key(edit.apply(held), "Told by the distributor");
        }
    }

    private Bench.Result withdraw(int file) {
        return bench.run("withdraw", Integer.toString(file), "--reason", "Wrong");
    }

    @Test
    void aTableThatWasPassedOverCountsAndSaysSo() {
        receiveClass(377, "A");
        receiveClass(987, "B");
        receiveClass(378, "C");
        withdraw(2);
        assertThat(classes()).containsExactly("C from 1 Apr 2020: Classes_378.csv");
        assertThat(bench.rows("files", "note").get(2)).startsWith("Loaded 1 row");
        assertThat(new Shelf(bench).findings(3)).isEmpty();
        withdraw(3);
        assertThat(classes()).containsExactly("A from 1 Apr 2020: Classes_377.csv");
        bench.ok("reinstate", "2", "--reason", "Right after all");
        assertThat(classes()).containsExactly("B from 1 Apr 2020: Classes_987.csv");
        bench.ok("verify");
    }

    @Test
    void endingAWrongRowEndsTheRightOne() {
        receiveClass(377, "A");
        receiveClass(378, "C");
        key(held -> new StandingEdit.End(held, "31/12/2026", "31/12/2026"));
        withdraw(2);
        assertThat(classes()).containsExactly("A from 1 Apr 2020 to 31 Dec 2026: Keyed by ana");
    }

    @Test
    void removingAWrongRowSparesTheRightOneAndAKeyedRowWinsOnItsDays() {
        bench.ok(
                "receive",
                bench.file("roles.csv", Bench.ROLES + "DIST,R,01/04/1996,,12\n").toString());
        receiveClass(377, "A");
        receiveClass(378, "C");
        key(held -> new StandingEdit.Remove(held, "DIST/100"));
        KeyedRow keyed = new KeyedRow(List.of("DIST", "100", "B", "Name"), "01/01/2025", "31/12/2025");
        try (Workspace workspace = bench.open()) {
            workspace.standing().key(new StandingEdit.Add(StandingKind.LOSS_CLASS, keyed, keyed), "For one year");
        }
        withdraw(3);
        assertThat(classes())
                .containsExactly(
                        "A from 1 Apr 2020 to 31 Dec 2024: Keyed by ana",
                        "B from 1 Jan 2025 to 31 Dec 2025: Keyed by ana",
                        "A from 1 Jan 2026: Keyed by ana");
    }

    @Test
    void anIncrementalSetGoesToErrorWithoutItsBaseAndComesBackWithIt() {
        bench.receive(
                Mdd.complete(10, "MAP|SUPA|Ten|"),
                Mdd.incremental(11, 10, "MAP|2|SUPA|Eleven|"),
                Mdd.incremental(12, 11, "MAP|2|SUPA|Twelve|"));
        Shelf shelf = new Shelf(bench);
        Bench.Result withdrawn = withdraw(2);
        assertThat(withdrawn.status()).isEqualTo(1);
        assertThat(withdrawn.err())
                .contains("flow3.txt is in error", "builds on version 11, and only version 10 is held");
        assertThat(shelf.described(StandingKind.PARTICIPANT)).contains("Participant SUPA, Name Ten");

        bench.ok("reinstate", "2", "--reason", "Right after all");
        assertThat(bench.rows("files", "area")).containsOnly("valid");
        assertThat(shelf.findings(3)).isEmpty();
        assertThat(shelf.described(StandingKind.PARTICIPANT)).contains("Participant SUPA, Name Twelve");
        assertThat(bench.sent("")).as("only the first acknowledgements").hasSize(3);

        withdraw(2);
        bench.ok("move", "3", "--to", "receipt", "--reason", "A corrected 11 has come");
        bench.receive(Mdd.incremental(11, 10, "MAP|1|SUPB|Corrected|"));
        bench.ok("withdraw", "3", "--reason", "Trying");
        bench.ok("reinstate", "3", "--reason", "It was right");
        assertThat(shelf.described(StandingKind.PARTICIPANT))
                .contains("Participant SUPA, Name Twelve", "Participant SUPB, Name Corrected");
        bench.ok("verify");
    }
}
