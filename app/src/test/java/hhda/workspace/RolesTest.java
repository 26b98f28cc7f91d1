package hhda.workspace;

import static hhda.store.schema.Tables.USER_ROLE;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.ledger.UserRole;
import hhda.store.Database;
import hhda.store.PreparedSql;
import hhda.store.audit.UserStore;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.workspace.host.WorkspaceFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(strings = {"CORP\\Alice", ".\\alice", "Alice@corp.example"})
    void anAccountIsTheSameWithOrWithoutItsDomain(String spelling) {
        Bench bench = Bench.withMdd(scratch);
        bench.ok("user", spelling, "--role", "administrator", "--reason", "Takes over");
        bench.ok("user", "CORP\\ANA", "--role", "auditor", "--reason", "Leaves");

        bench.as("alice").ok("set", "flag-c", "actual", "--reason", "r");
        bench.as(spelling).ok("set", "backups-kept", "3", "--reason", "r");

        assertThat(bench.rows("users", "user", "role")).containsExactly("alice administrator", "ana auditor");
        assertThat(bench.run("user", "CORP\\", "--role", "analyst", "--reason", "r")
                        .err())
                .contains("Name the account");
    }

    /** The first release stored a name as it was typed, and so let its only real administrator step down. */
    @Test
    void aRoleThatWasStoredWithItsDomainCounts() {
        Bench bench = Bench.withMdd(scratch);
        try (Database database = Database.open(new WorkspaceFolder(bench.folder).database(), bench.clock, "ana")) {
            database.change(tx -> {
                tx.sql()
                        .execute(
                                PreparedSql.insert(USER_ROLE), "corp\\alice", UserRole.ADMINISTRATOR, tx.entry(), null);
                tx.sql().execute(PreparedSql.insert(USER_ROLE), "alice", UserRole.ANALYST, tx.entry(), null);
                new UserStore(tx.sql()).put("ana", UserRole.AUDITOR, tx.entry());
                tx.record(LedgerChange.of(LedgerAction.ROLE_CHANGED, "Roles as the first release stored them."));
            });
        }
        assertThat(bench.rows("users", "user", "role")).containsExactly("alice administrator", "ana auditor");

        bench.as("Alice").ok("user", "ana", "--role", "administrator", "--reason", "Returned");
        bench.as("ana").ok("user", "alice", "--role", "auditor", "--reason", "Left");

        assertThat(bench.rows("users", "user", "role")).containsExactly("alice auditor", "ana administrator");
        bench.ok("verify");
    }

    @Test
    void aHandoverToAMistypedNameCanBeCorrectedUntilASuccessorHasWorked() {
        Bench bench = Bench.withMdd(scratch);
        String[] correction = {"user", "asmith", "--role", "administrator", "--reason", "Her real account"};
        bench.ok("user", "alice.smith@corp.example", "--role", "administrator", "--reason", "Takes over");
        bench.ok("user", "ana", "--role", "auditor", "--reason", "Leaves");
        assertThat(bench.run("set", "flag-c", "actual", "--reason", "r").err()).contains("ana is an auditor");
        assertThat(bench.as("asmith").run(correction).err()).contains("asmith is an auditor");

        bench.as("ana").ok(correction);
        bench.as("asmith").ok("set", "flag-c", "actual", "--reason", "r");

        assertThat(bench.as("ana").run(correction).err()).contains("ana is an auditor");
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
