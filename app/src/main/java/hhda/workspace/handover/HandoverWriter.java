package hhda.workspace.handover;

import hhda.market.DateRange;
import hhda.market.Progress;
import hhda.report.table.ExportableRows;
import hhda.standing.Settings;
import hhda.standing.WorkspaceIdentity;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.StoredFiles;
import hhda.store.archive.Archive;
import hhda.store.archive.ArchiveStore;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * BSCP503 1.2: writes what a Supplier or the Panel needs if we cease to operate. Everything is read in the one session, and
 * so at one ledger entry.
 */
public record HandoverWriter(SqlSession sql, StoredFiles storage, HandoverRecipient recipient, Progress progress) {

    public HandoverContents write(OutputStream out, Instant now) throws IOException {
        WorkspaceIdentity identity = WorkspaceIdentity.read(sql);
        RegisteredDaysStore days = new RegisteredDaysStore(sql, recipient);
        ListingStore listings = new ListingStore(sql, recipient);
        try (HandoverZip zip = new HandoverZip(out, now)) {
            addListing(zip, "metering-systems.csv", listings.systems());
            addListing(zip, "relationships.csv", listings.relationships());
            addListing(zip, "requests.csv", listings.requests());
            long versions = 0;
            if (identity.market().aggregates()) {
                addListing(zip, "exceptions.csv", listings.exceptions());
                versions = new ValueFiles(sql, recipient, progress).addTo(zip);
            }
            FlowFiles files = new FlowFiles(sql, storage, recipient, zip, progress);
            files.addSent();
            if (recipient instanceof HandoverRecipient.Panel) {
                files.addReceived();
                for (Map.Entry<String, ? extends ExportableRows<?>> table :
                        listings.tables().entrySet()) {
                    addListing(zip, "tables/" + table.getKey() + ".csv", table.getValue());
                }
            }
            HandoverContents contents = new HandoverContents(
                    recipient,
                    new Ledger(sql).head(),
                    days.countSystems(),
                    versions,
                    files.counts(),
                    archivedDays(days));
            HandoverReadMe readMe = new HandoverReadMe(identity, Settings.read(sql, Ledger.NOW), now, contents);
            zip.addText("README.txt", text -> text.write(readMe.text()));
            zip.addChecksums();
            return contents;
        }
    }

    private <T> void addListing(HandoverZip zip, String name, ExportableRows<T> listing) throws IOException {
        String step = "Writing " + name;
        zip.addCsv(
                name,
                new ExportableRows<T>(
                        listing.columns(),
                        action -> listing.rows().forEach(row -> {
                            progress.at(step, Progress.UNKNOWN);
                            action.accept(row);
                        })));
    }

    private List<DateRange> archivedDays(RegisteredDaysStore days) {
        List<DateRange> archived =
                new ArchiveStore(sql).out().stream().map(Archive::days).toList();
        if (recipient instanceof HandoverRecipient.Panel) {
            return archived;
        }
        return archived.stream().flatMap(range -> days.within(range).stream()).toList();
    }
}
