package hhda.registration.processing;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.FaultCase;
import hhda.testing.Flow;
import hhda.testing.Nhh;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForeignClassTest {
    private static final String MPAN = Flow.mpan(12, 1);

    @TempDir
    Path scratch;

    private static String[] foreign(String[] records) {
        return Stream.of(records)
                .map(record -> record.replace("DIST|100", "OTHR|100"))
                .toArray(String[]::new);
    }

    @Test
    void aLondonMpanCannotTakeAScottishClass() {
        FaultCase fault = new FaultCase(scratch, "foreign-class");

        assertThat(fault.receive(1).status()).isEqualTo(1);

        assertThat(fault.bench.rows("instructions", "state", "codes")).containsExactly("failed [H05]");
        assertThat(fault.bench.json("relationships")).isEmpty();
    }

    @Test
    void norByAChangeOfClassOrARefresh() {
        Bench bench = Bench.withMdd(scratch);

        bench.receive(
                Flow.instructions("DIST", 1)
                        .appoint(1, MPAN, "SUPA")
                        .instruction(2, "HH07", MPAN, "20260301", "LLF|20260301|OTHR|100"),
                Flow.instructions("DIST", 2)
                        .add("ZIN|3|HH08||R|DIST", "ISD|20260101", "MSH|" + MPAN)
                        .add(foreign(Flow.registration("SUPA"))));

        assertThat(bench.rows("instructions", "state", "codes"))
                .containsExactly("applied []", "failed [H05]", "discarded [H05]");
        assertThat(bench.rows("instructions", "note").get(1)).contains("OTHR/100", "is not a class of DIST");
    }

    @Test
    void norInTheNonHalfHourlyMarket() {
        Bench bench = Nhh.bench(scratch);
        bench.ok(
                "receive",
                bench.file("more.csv", Bench.CLASSES + "DIST,100,01/04/1996,A,A,\nOTHR,100,01/04/1996,A,A,\n")
                        .toString());
        String[] records = foreign(Nhh.registration("SUPA"));

        bench.receive(
                Nhh.instructions(1).instruction(1, "NH01", MPAN, "20260101", records),
                Nhh.instructions(2)
                        .add("ZIN|2|NH08||R|DIST", "ISD|20260101", "MSH|" + MPAN)
                        .add(records));

        assertThat(bench.rows("instructions", "state", "codes")).containsExactly("failed [NIL]", "awaiting [NIL]");
        assertThat(bench.rows("instructions", "note").get(0)).contains("is not a class of DIST");
    }
}
