package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RolesTest {
    @TempDir
    Path scratch;

    @Test
    void anUnknownAccountCanReadButEveryChangeIsRefused() {
        Bench bench = Bench.withMdd(scratch);
        bench.receive(Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "NONE"));
        List<String> ledger = bench.as("stranger").rows("audit", "entry");

        for (String command : List.of(
                "process",
                "receive " + scratch.resolve("roles.csv"),
                "aggregate --date 2026-06-15 --code SF",
                "failure-reports",
                "move 1 --to error --reason r",
                "source disable P:DIST --reason r",
                "source start P:DIST --file 9 --instruction 9 --reason r",
                "problem resend P:DIST 1 --reason r",
                "set flag-c actual --reason r",
                "user stranger --role administrator --reason r")) {
            Bench.Result result = bench.run(command.split(" "));
            assertThat(result.status()).as(command).isEqualTo(2);
            assertThat(result.err()).as(command).contains("stranger is an auditor");
        }
        assertThat(bench.rows("audit", "entry")).isEqualTo(ledger);
    }

    @Test
    void anAnalystWorksButDoesNotAdminister() {
        Bench bench = Bench.withMdd(scratch);
        bench.ok("user", "BEN", "--role", "analyst", "--reason", "Joined");

        bench.as("Ben").ok("aggregate", "--date", "2026-06-15", "--code", "SF");
        assertThat(bench.run("set", "flag-c", "actual", "--reason", "r").err()).contains("needs an administrator");
        assertThat(bench.rows("audit", "action", "user", "reason"))
                .contains("role-changed ana Joined", "run-completed Ben null");
    }

    @Test
    void theLastAdministratorCannotStepDown() {
        Bench bench = Bench.withMdd(scratch);

        assertThat(bench.run("user", "ana", "--role", "auditor", "--reason", "r")
                        .err())
                .contains("only administrator");
        assertThat(bench.rows("users", "user", "role")).containsExactly("ana administrator");
    }
}
