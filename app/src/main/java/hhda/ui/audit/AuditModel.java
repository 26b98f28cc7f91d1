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
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.AuditService;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The filters of the Audit screen, and the entries that pass them. */
public final class AuditModel {
    /** The users and sources that entries name, for the filters to offer. */
    final ObjectProperty<FilterChoices> choices = new SimpleObjectProperty<>(new FilterChoices(List.of(), List.of()));

    final ObjectProperty<List<UserRow>> users = new SimpleObjectProperty<>(List.of());

    final ObjectProperty<Optional<String>> whyCannotGiveRoles;

    private final AuditService service;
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

    record FilterChoices(List<String> users, List<String> sources) {}

    record UserRow(String account, UserRole role) {}

    private record Fetched(FilterChoices choices, List<UserRow> users, Optional<String> whyCannotGiveRoles) {}

    public AuditModel(ModelContext context) {
        this.service = context.workspace().audit();
        this.fetch = new LatestRead(context);
        this.whyCannotGiveRoles = new SimpleObjectProperty<>(context.state().whyCannotAdminister());
    }

    void refresh() {
        fetch.run(this::read, fetched -> {
            choices.set(fetched.choices());
            users.set(fetched.users());
            whyCannotGiveRoles.set(fetched.whyCannotGiveRoles());
        });
    }

    private Fetched read() {
        Ledger.Choices named = service.choices();
        return new Fetched(
                new FilterChoices(named.users(), named.sources()),
                service.users().stream()
                        .map(user -> new UserRow(user.account(), user.role()))
                        .toList(),
                service.whyCannotGiveRoles());
    }

    /** Refuses an MPAN that is not one, before any reading starts. */
    Supplier<PagedQuery<LedgerEntry>> listing(Query query) {
        Mpan mpan = query.mpan().isBlank() ? null : Mpan.parse(query.mpan());
        return () -> service.list(narrow(mpan == null ? LedgerFilter.ALL : service.touching(mpan), query));
    }

    private static LedgerFilter narrow(LedgerFilter start, Query query) {
        LedgerFilter filter = start.during(query.days());
        if (query.user().isPresent()) {
            filter = filter.by(query.user().get());
        }
        if (query.action().isPresent()) {
            filter = filter.doing(query.action().get());
        }
        if (query.source().isPresent()) {
            filter = filter.from(query.source().get());
        }
        if (!query.file().isBlank()) {
            filter = filter.touchingFile(query.file().strip());
        }
        if (!query.text().isBlank()) {
            filter = filter.saying(query.text().strip());
        }
        return filter;
    }

    Function<Progress, String> setRole(String account, UserRole role, String reason) {
        return progress -> {
            service.setRole(account, role, reason);
            return account + " is now an " + Words.key(role) + ".";
        };
    }
}
