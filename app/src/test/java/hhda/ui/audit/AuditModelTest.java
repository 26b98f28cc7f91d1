package hhda.ui.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.ledger.UserRole;
import hhda.market.DateRange;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditModelTest {
    @TempDir
    Path scratch;

    @Test
    void aChangeOfRoleIsListedAndFoundByItsExplanation() {
        Bench bench = Bench.withMdd(scratch);
        try (ModelBench models = new ModelBench(bench)) {
            AuditModel model = new AuditModel(models.context);
            model.setRole("bob", UserRole.ANALYST, "Joined the team").apply(Progress.NONE);
            model.refresh();
            assertThat(model.users.get()).contains(new AuditModel.UserRow("bob", UserRole.ANALYST));
            assertThat(model.listing(query("", " Joined ")).get().all())
                    .extracting(entry -> entry.change().action())
                    .containsExactly("role-changed");
            assertThatThrownBy(() -> model.listing(query("12", ""))).isInstanceOf(Refusal.class);
            assertThat(models.failures).isEmpty();
        }
    }

    @Test
    void anAdministratorWhoHasJustSteppedDownCanStillGiveRoles() {
        Bench bench = Bench.withMdd(scratch);
        bench.ok("user", "bob", "--role", "administrator", "--reason", "Takes over");
        bench.ok("user", "ana", "--role", "auditor", "--reason", "Leaves");
        try (ModelBench models = new ModelBench(bench)) {
            AuditModel model = new AuditModel(models.context);
            model.refresh();
            assertThat(model.whyCannotGiveRoles.get()).isEmpty();

            bench.as("bob").ok("set", "backups-kept", "3", "--reason", "Policy");
            model.refresh();

            assertThat(model.whyCannotGiveRoles.get()).get().asString().contains("ana is an auditor");
        }
    }

    private static AuditModel.Query query(String mpan, String text) {
        return new AuditModel.Query(
                DateRange.of(null, null), Optional.of("ana"), Optional.empty(), Optional.empty(), "", mpan, text);
    }
}
