package hhda.ui.audit;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerEntry;
import hhda.ledger.UserRole;
import hhda.market.DateRange;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.store.Ledger;
import hhda.store.LedgerFilter;
import hhda.store.audit.UserStore;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ScreenContext;
import hhda.workspace.AuditService;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The filters of the Audit screen, and the entries that pass them. */
public final class AuditModel {
    final ObjectProperty<Ledger.Choices> choices = new SimpleObjectProperty<>(new Ledger.Choices(List.of(), List.of()));
    final ObjectProperty<List<UserStore.User>> users = new SimpleObjectProperty<>(List.of());

    private final AuditService desk;
    private final LatestRead fetch;

    /** What the user has asked for. Blank text and empty choices ask for everything. */
    record Query(
            DateRange days,
            Optional<String> user,
            Optional<LedgerAction> action,
            Optional<String> source,
            String file,
            String mpan,
            String text) {}

    public AuditModel(ScreenContext context) {
        this.desk = context.workspace().audit();
        this.fetch = new LatestRead(context);
    }

    void refresh() {
        fetch.run(() -> Map.entry(desk.choices(), desk.users()), read -> {
            choices.set(read.getKey());
            users.set(read.getValue());
        });
    }

    /** Refuses an MPAN that is not one, before any reading starts. */
    Supplier<PagedQuery<LedgerEntry>> listing(Query query) {
        Optional<Mpan> mpan =
                Optional.of(query.mpan()).filter(text -> !text.isBlank()).map(Mpan::parse);
        return () -> {
            LedgerFilter filter =
                    mpan.map(desk::touching).orElse(LedgerFilter.ALL).during(query.days());
            filter = query.user().map(filter::by).orElse(filter);
            filter = query.action().map(filter::doing).orElse(filter);
            filter = query.source().map(filter::from).orElse(filter);
            filter = query.file().isBlank()
                    ? filter
                    : filter.touchingFile(query.file().strip());
            return desk.list(
                    query.text().isBlank() ? filter : filter.saying(query.text().strip()));
        };
    }

    Function<Progress, String> setRole(String account, UserRole role, String reason) {
        return progress -> {
            desk.setRole(account, role, reason);
            return account + " is now an " + Words.key(role) + ".";
        };
    }
}
