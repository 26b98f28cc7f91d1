package hhda.workspace;

import hhda.aggregation.settle.MeteredDay;
import hhda.market.Mpan;
import hhda.paging.PagedQuery;
import hhda.registration.history.HeldRelationship;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.portfolio.SystemAuditTrail;
import hhda.registration.portfolio.SystemSearch;
import hhda.registration.store.RelationshipStore;
import hhda.registration.store.SystemAuditTrailStore;
import hhda.registration.store.SystemSearchStore;
import hhda.report.table.CommandListings;
import hhda.report.table.ExportableRows;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Metering Systems, as they are known now or were at any ledger entry. */
public final class PortfolioService {
    private final WorkspaceServices services;

    PortfolioService(WorkspaceServices services) {
        this.services = services;
    }

    public RelationshipHistory history(Mpan mpan, long knownAt) {
        return services.database.read(sql -> HeldRelationship.history(new RelationshipStore(sql).of(mpan, knownAt)));
    }

    /** The relationships of some Metering Systems, or of all if none is named. */
    public ExportableRows<Map.Entry<Mpan, Relationship>> relationships(List<Mpan> mpans, long knownAt) {
        return new ExportableRows<>(CommandListings.RELATIONSHIPS, action -> {
            BiConsumer<Mpan, RelationshipHistory> rows =
                    (mpan, history) -> history.relationships().forEach(each -> action.accept(Map.entry(mpan, each)));
            if (mpans.isEmpty()) {
                services.database.scan(sql -> new RelationshipStore(sql).forEachSystem(knownAt, rows));
            } else {
                mpans.stream().distinct().forEach(mpan -> rows.accept(mpan, history(mpan, knownAt)));
            }
        });
    }

    public PagedQuery<SystemSearch.Found> find(SystemSearch search) {
        return SystemSearchStore.list(services.database, search);
    }

    public Map<RelationshipType, List<String>> choices() {
        return services.database.read(SystemSearchStore::choices);
    }

    public SystemAuditTrail chronicle(Mpan mpan) {
        return services.database.read(sql -> new SystemAuditTrailStore(sql).read(mpan));
    }

    public List<MeteredDay> days(Mpan mpan, long knownAt) {
        return services.database.read(sql -> MeteredDay.of(sql, mpan, knownAt));
    }
}
