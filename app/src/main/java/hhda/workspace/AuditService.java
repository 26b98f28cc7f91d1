package hhda.workspace;

import hhda.consumption.ConsumptionStore;
import hhda.ledger.LedgerEntry;
import hhda.ledger.UserRole;
import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.paging.PagedQuery;
import hhda.registration.store.SystemAuditTrailStore;
import hhda.store.Ledger;
import hhda.store.LedgerFilter;
import hhda.store.audit.UserStore;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ledger. */
public final class AuditService {
    private final WorkspaceServices services;

    AuditService(WorkspaceServices services) {
        this.services = services;
    }

    public PagedQuery<LedgerEntry> list(LedgerFilter filter) {
        return Ledger.list(services.database, filter);
    }

    public Ledger.Head head() {
        return services.database.read(sql -> new Ledger(sql).head());
    }

    /** The entry that an entry number or a time stands for. A time with no zone is British; a bare date is its end. */
    public long knownAt(String point) {
        String text = point.strip();
        if (text.matches("[0-9]{1,18}")) {
            if (Long.parseLong(text) > head().entry()) {
                throw new Refusal("There is no entry " + text + ": the ledger ends at " + head().entry() + ".");
            }
            return Long.parseLong(text);
        }
        Instant time = Dates.parseTime(text);
        return services.database.read(sql -> new Ledger(sql).entryAt(time));
    }

    public Ledger.Choices choices() {
        return services.database.read(sql -> new Ledger(sql).choices());
    }

    /** The entries that touched a Metering System: its instructions, refreshes, and the files that brought its data. */
    public LedgerFilter touching(Mpan mpan) {
        return LedgerFilter.ALL.touching(
                mpan,
                services.database.read(sql -> Stream.concat(
                                new SystemAuditTrailStore(sql).read(mpan).steps().stream(),
                                new ConsumptionStore(sql).entriesOf(mpan).stream())
                        .toList()));
    }

    public List<UserStore.User> users() {
        return services.database.read(sql -> new UserStore(sql).all());
    }

    public Optional<String> whyCannotGiveRoles() {
        return services.whyNotAllowed(roleNeededToGiveRoles());
    }

    public void setRole(String account, UserRole role, String reason) {
        services.change(roleNeededToGiveRoles(), tx -> UserStore.give(tx, account, role, reason));
    }

    private UserRole roleNeededToGiveRoles() {
        boolean handingOver = !services.readOnly
                && services.database.read(sql -> new UserStore(sql).isHandingOver(services.host.user()));
        return handingOver ? UserRole.AUDITOR : UserRole.ADMINISTRATOR;
    }

    public VerificationResult verify(Ledger.@Nullable Head printed, Progress progress) {
        return VerificationResult.of(services, printed, progress);
    }
}
