package hhda.exchange.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.Refusal;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSequenceTest {
    private Bench bench;

    @BeforeEach
    void open(@TempDir Path scratch) {
        bench = Bench.withMdd(scratch);
    }

    private static Flow file(int sequence, int instruction) {
        return Flow.instructions("DIST", sequence).appoint(instruction, Flow.mpan(12, instruction), "SUPA");
    }

    private static Flow damaged(int sequence) {
        return file(sequence, sequence).add("GGP|never|_C");
    }

    /** The number and area of each file after the MDD, whose two tables take ids 1 and 2. */
    private List<String> areas() {
        return bench.rows("files", "sequence", "area").stream().skip(2).toList();
    }

    private int move(int id, String area) {
        return bench.run("move", Integer.toString(id), "--to", area, "--reason", "Agreed")
                .status();
    }

    private void source(String action) {
        bench.ok("source", action, "P:DIST", "--reason", "Agreed");
    }

    private void resolve(int id, ResolutionPlan.Cause cause, int revised) {
        try (Workspace workspace = bench.open()) {
            workspace.files().resolve(id, cause, revised, true, "Agreed");
        }
    }

    private String notice() {
        assertThat(bench.sent("P0035_DIST")).hasSize(1);
        return bench.sent("P0035_DIST").get(0).replaceAll("\\s+", " ");
    }

    @Test
    void aFileAfterAGapWaitsAndFollowsByItself() {
        assertThat(bench.receive(file(1, 1), file(4, 4)).status()).isEqualTo(1);
        assertThat(bench.rows("files", "area", "note"))
                .endsWith("receipt File 4 from DIST is waiting for files 2 and 3.");
        assertThat(bench.rows("sources", "enabled")).containsExactly("true");
        assertThat(bench.receive(file(3, 3), file(2, 2)).status()).isZero();
        assertThat(bench.rows("instructions", "number")).containsExactly("1", "2", "3", "4");
    }

    @Test
    void anExactCopyGoesToErrorAndStopsOnlyItsOwnSource() {
        bench.receive(file(1, 1));
        bench.receive(file(1, 1), file(2, 2), Flow.instructions("OTHR", 1).appoint(1, Flow.mpan(13, 1), "SUPA"));
        assertThat(areas()).containsExactly("1 valid", "1 error", "2 receipt", "1 valid");
        assertThat(bench.rows("sources", "source", "enabled")).containsExactly("P:DIST false", "P:OTHR true");
    }

    @Test
    void twoWithOneNumberBothGoToErrorAndResolvingKeepsTheOther() {
        bench.receive(file(1, 7), file(1, 1));
        assertThat(areas()).containsExactly("1 error", "1 error");
        resolve(3, ResolutionPlan.Cause.TRANSMISSION, 0);
        bench.ok("process");
        assertThat(areas()).containsExactly("1 corrupt", "1 valid");
    }

    @ParameterizedTest
    @CsvSource({"1,2", "3,4", "2,4", "2,2"})
    void instructionNumbersOutOfStepFailTheWholeFile(int first, int second) {
        bench.receive(file(1, 1), file(2, first).appoint(second, Flow.mpan(12, 9), "SUPA"));
        assertThat(areas()).containsExactly("1 valid", "2 error");
        assertThat(bench.rows("findings 4", "message").get(0)).contains("J0109", "is expected next");
        assertThat(bench.rows("instructions", "number")).containsExactly("1");
    }

    @Test
    void aFileWithNoReadableNumberStopsItsSource() {
        bench.receive(Flow.of("D0209001", "P|DIST").add("ZPI|one").appoint(1, Flow.mpan(12, 1), "SUPA"));
        assertThat(areas()).containsExactly("null error");
        assertThat(bench.rows("sources", "enabled")).containsExactly("false");
    }

    @Test
    void onlyTheFourFlowsExistAndEachNeedsADisabledSource() {
        bench.receive(file(1, 1), damaged(2), file(4, 4));
        assertThat(List.of(
                        move(3, "receipt"),
                        move(3, "error"),
                        move(3, "corrupt"),
                        move(4, "valid"),
                        move(4, "error"),
                        move(5, "valid"),
                        move(5, "corrupt"),
                        move(99, "error")))
                .containsOnly(2);
        assertThat(move(4, "corrupt")).isZero();
        assertThat(List.of(move(4, "receipt"), move(4, "valid"))).containsOnly(2);

        source("enable");
        assertThat(List.of(move(4, "error"), move(5, "error"))).containsOnly(2);
        source("disable");
        assertThat(List.of(move(4, "error"), move(5, "error"))).containsOnly(0);
        source("enable");
        assertThat(List.of(move(4, "receipt"), move(4, "corrupt"))).containsOnly(2);
        source("disable");
        assertThat(move(4, "receipt")).isZero();
        assertThat(areas()).containsExactly("1 valid", "2 receipt", "4 error");
        assertThat(bench.rows("audit", "action", "reason"))
                .filteredOn(row -> row.startsWith("file-moved"))
                .hasSize(4)
                .containsOnly("file-moved Agreed");
    }

    @Test
    void movingAndEnablingNeedAnExplanation() {
        bench.receive(damaged(1));
        assertThat(bench.run("move", "3", "--to", "corrupt", "--reason", " ").status())
                .isEqualTo(2);
        assertThat(bench.run("source", "enable", "P:DIST", "--reason", "").status())
                .isEqualTo(2);
        assertThat(areas()).containsExactly("1 error");
        assertThat(bench.rows("sources", "enabled")).containsExactly("false");
    }

    @Test
    void aCorruptFileLeavesAGapAndFreesItsNumber() {
        bench.receive(damaged(1), file(2, 2));
        move(3, "corrupt");
        source("enable");
        assertThat(bench.run("process").err()).contains("waiting for file 1");
        bench.receive(file(1, 1));
        assertThat(areas()).containsExactly("1 corrupt", "2 valid", "1 valid");
    }

    @Test
    void enablingLeavesFilesForTheNextProcess() {
        source("disable");
        bench.receive(file(1, 1));
        source("enable");
        assertThat(areas()).containsExactly("1 receipt");
        bench.ok("process");
        assertThat(areas()).containsExactly("1 valid");
    }

    @Test
    void aSourceCanStartFromOtherNumbersButNeverGoBack() {
        bench.receive(file(40, 700));
        bench.ok("source", "start", "P:DIST", "--file", "40", "--instruction", "700", "--reason", "Taken on");
        bench.ok("process");
        assertThat(bench.run("source", "start", "P:DIST", "--file", "40", "--instruction", "701", "--reason", "Back")
                        .status())
                .isEqualTo(2);
        assertThat(bench.run("source", "start", "P:DIST", "--file", "41", "--instruction", "700", "--reason", "Back")
                        .status())
                .isEqualTo(2);
        bench.receive(file(39, 699));
        assertThat(areas()).containsExactly("40 valid", "39 error");
    }

    @Test
    void ourProblemIsResolvedByTryingAgain() {
        bench.receive(file(1, 1).flag("TR01"));
        bench.ok("set", "test-flag", "TR01", "--reason", "Testing");
        resolve(3, ResolutionPlan.Cause.OURS, 0);
        bench.ok("process");
        assertThat(areas()).containsExactly("1 valid");
        assertThat(notice()).contains("test data, TR01", "The fault is ours");
    }

    @Test
    void theSourcesProblemVoidsWhatCameBeforeTheRevisedFile() {
        bench.receive(damaged(1), file(2, 2), file(3, 1));
        assertThatThrownBy(() -> resolve(3, ResolutionPlan.Cause.SOURCE, 1)).isInstanceOf(Refusal.class);
        resolve(3, ResolutionPlan.Cause.SOURCE, 3);
        bench.ok("process");
        assertThat(areas()).containsExactly("1 error", "2 error", "3 valid");
        assertThat(notice())
                .contains("P0035", "sequence number 1", "Line 12: group GGP, item J0306", "revised file as number 3");
    }

    @Test
    void aTransmissionProblemMakesWayForAFreshCopy() {
        bench.receive(damaged(1));
        bench.receive(file(1, 1));
        resolve(3, ResolutionPlan.Cause.TRANSMISSION, 0);
        bench.ok("process");
        assertThat(areas()).containsExactly("1 corrupt", "1 valid");
        assertThat(notice()).contains("exact copy", "same sequence number");
        assertThatThrownBy(() -> resolve(4, ResolutionPlan.Cause.OURS, 0)).hasMessageContaining("needs no resolving");
    }

    @Test
    void aGapIsResolvedByAskingForWhatIsMissing() {
        bench.receive(file(2, 2));
        resolve(3, ResolutionPlan.Cause.TRANSMISSION, 0);
        assertThat(areas()).containsExactly("2 receipt");
        assertThat(notice()).contains("send what is missing again");
    }
}
