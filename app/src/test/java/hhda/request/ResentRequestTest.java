package hhda.request;

import static hhda.testing.SmallMarket.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.FaultCase;
import hhda.testing.Flow;
import hhda.testing.Sent;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResentRequestTest {
    @TempDir
    Path scratch;

    @Test
    void aFileThatCameEarlyIsDecidedWhenItIsSentInTurnAndOnlyThen() {
        FaultCase fault = new FaultCase(scratch, "resent-request");

        IntStream.of(1, 1, 2, 3, 3).forEach(fault::receive);

        assertThat(fault.bench.rows("requests", "number", "state", "code"))
                .containsExactly("2 rejected 01", "2 rejected 01", "1 accepted null", "2 accepted null");
        assertThat(fault.bench.sent("D0294").stream().flatMap(flow -> Sent.records(flow).stream()))
                .containsExactly(
                        "21C|1",
                        "22C|1|1299000000015|2__CSUPA001|20400615",
                        "21C|2",
                        "22C|2|1299000000024|2__CSUPA001|20400615");
        assertThat(fault.bench.rows("files", "note")).last().asString().startsWith("A duplicate");
    }

    @Test
    void soAreReportingAndHistoryRequests() {
        Bench bench = SmallMarket.of(scratch);
        Flow reporting = Flow.of("D0354001", "G|CAPG").add("13I|7", "14I|1|" + ONE + "|20260605||");
        Flow history = Flow.of("D0391001", "G|CAPG").add("733|7", "81M|1|" + ONE + "|20260602");
        bench.receive(reporting, history);
        bench.ok("source", "start", "G:CAPG", "--file", "7", "--instruction", "1", "--reason", "Taken on");

        bench.receive(reporting, history);

        assertThat(bench.rows("requests", "flow", "code"))
                .containsExactly("D0354 01", "D0391 01", "D0354 null", "D0391 null");
        assertThat(Sent.addresses(bench)).endsWith("D0355 G:CAPG", "D0393 G:CAPG");
    }

    @Test
    void aCopyOfAFileRejectedForAnythingElseIsADuplicate() {
        Bench bench = SmallMarket.of(scratch);
        Flow wrongInstruction = Flow.of("D0354001", "X|SUPA").add("13I|1", "14I|5|" + ONE + "|20260605||");

        bench.receive(wrongInstruction);
        bench.receive(wrongInstruction);

        assertThat(bench.rows("requests", "code")).containsExactly("02");
    }
}
