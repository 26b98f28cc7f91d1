package hhda.workspace.handover;

import hhda.market.Dates;
import hhda.standing.Settings;
import hhda.standing.WorkspaceIdentity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The page that explains a hand-over to somebody who has never seen this program. */
record HandoverReadMe(WorkspaceIdentity identity, Settings settings, Instant made, HandoverContents contents) {
    private static final String CHECKING = """
            To check it, unpack it and run "sha256sum -c SHA256SUMS", or on a Mac "shasum -a 256 -c SHA256SUMS".
            On Windows, compare a line of SHA256SUMS with what Get-FileHash gives for that file.

            CSV files are UTF-8 with a row of headings. Dates are year-month-day, and times are UTC. Both ends of a
            range are included, and an empty "to" is open. Text that a spreadsheet would run starts with an apostrophe.
            Excel shows an MPAN as 1.2E+12 unless you import its column as text.
            """;

    private static final String SUPPLIER_SCOPE = """
            It covers the days on which we were appointed under your registrations, as the registration service now has
            them. Where a record names another Supplier, it says "another". Files from collectors and the registration
            service are not here, because they cover several Suppliers.
            """;

    private static final String REGISTRATIONS = """
            metering-systems.csv
                A row for each stretch of our appointment in which nothing changes. "registration" is the date on which
                the Supplier's registration starts.
            relationships.csv
                The same history by type, cut to the days of each appointment. SUP is the registration, DAA our
                appointment, DCA the collector, MCL the measurement class, EST the energisation status, LLF the loss
                factor class and GGP the GSP Group.
            """;

    private static final String COLLECTOR_VIEWS = """
                PSS is the profile class and SSC. A row with a "view" is what that collector told us, where AA and EAC
                give kWh a year for each time pattern regime.
            """;

    private static final String REQUESTS = """
            requests.csv
                Each request, with its decision and any rejection code. "value" is the contract, the BM Unit or the
                reason for terminating. "endedFrom" is the first day out of force, if we ended the request.
            """;

    private static final String HALF_HOURLY = """
            consumption/YEAR-MONTH.csv
                Every version of each day that we loaded, with the kWh of each period in "kwh1" onwards. "flags" has a
                letter for each period, as the collector sent it. "supplier" is the one that the collector named, and
                "created" is the time in its file's header. "file" numbers the files in their order of arrival.
                A withdrawn version counts as never having come. Of the rest, a run takes each period from the
                appointed collector's most recent version.
            disconnections.csv
                Demand disconnection volumes, in the same form.
            exceptions.csv
                The exceptions of each run that was sent. "other" is the party that wrongly sent data, or was wrongly named.
            """;

    private static final String SENT = """
            sent.csv and sent/
                The files that we sent, byte for byte. "copy" says whether each is included, or else archived,
                unreadable or withheld.
            """;

    private static final String WITHHELD = """
                A file is withheld if it names another Supplier, or covers a day or a Metering System that is not yours.
                Your own exceptions from such a file are in exceptions.csv.
            """;

    private static final String PANEL_ONLY = """
            received.csv and received/
                Every file that we received, byte for byte, whether or not it loaded.
            tables/
                Our ledger and every other record: instructions, standing data, settings, runs and decisions. "added"
                and "retired" are the ledger entries that began and ended a row. Loss factors and runs' totals are
                in the flow files, so the totals of a trial that was never sent are not here.
            """;

    String text() {
        boolean forPanel = contents.recipient() instanceof HandoverRecipient.Panel;
        List<String> sections = new ArrayList<>(List.of(heading(), holdings()));
        if (!forPanel) {
            sections.add(SUPPLIER_SCOPE);
        }
        sections.add(CHECKING);
        sections.add(files(forPanel));
        return String.join("\n", sections);
    }

    private String heading() {
        return "Hand-over for " + contents.recipient().title() + ", from "
                + identity.market().title()
                + " data aggregator " + identity.us().id()
                + (settings.isOperational() ? "" : " (test data, " + settings.testFlag() + ")")
                + "\n\nHHDA Workbench made it on " + Dates.show(made)
                + ", under BSCP503 1.2.\nThe hash of ledger entry "
                + contents.head().entry() + " is " + contents.head().hash() + ".\n";
    }

    private String holdings() {
        String lacking = contents.isComplete()
                ? "None of its days is archived."
                : "IT IS NOT COMPLETE.\n" + String.join("\n", contents.lacking());
        return contents.describe() + "\n" + lacking + "\n";
    }

    private String files(boolean forPanel) {
        StringBuilder files = new StringBuilder(REGISTRATIONS);
        if (identity.market().hasCollectorViews()) {
            files.append(COLLECTOR_VIEWS);
        }
        files.append(REQUESTS);
        if (identity.market().aggregates()) {
            files.append(HALF_HOURLY);
        }
        files.append(SENT);
        if (forPanel) {
            files.append(PANEL_ONLY);
        } else if (contents.files().withheld() > 0) {
            files.append(WITHHELD);
        }
        return files.toString();
    }
}
