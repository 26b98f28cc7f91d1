package hhda.ui.audit;

import hhda.market.DateRange;
import hhda.market.Mpan;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.report.table.Listings;
import hhda.store.Action;
import hhda.store.Change;
import hhda.store.LedgerEntry;
import hhda.ui.kit.Context;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Facts;
import hhda.ui.kit.widget.FilterBox;
import hhda.ui.kit.widget.Inputs;
import hhda.ui.kit.widget.Ui;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The ledger with its filters, one entry in full with links to what it touched, and tabs for users and archives. */
public final class AuditScreen implements Screen {
    private final Context context;
    private final AuditModel model;
    private final DatePicker from = Ui.id(Inputs.datePicker(null), "audit-from");
    private final DatePicker to = Ui.id(Inputs.datePicker(null), "audit-to");
    private final FilterBox<String> user =
            new FilterBox<>("audit-user", "Any user", name -> name, 150, chosen -> list());
    private final FilterBox<Action> action = new FilterBox<Action>(
                    "audit-action", "Any action", Words::key, 210, chosen -> list())
            .offer(List.of(Action.values()));
    private final FilterBox<String> source =
            new FilterBox<>("audit-source", "Any source", name -> name, 140, chosen -> list());
    private final TextField file = Ui.id(Ui.width(Ui.search("File name or id"), 140), "audit-file");
    private final TextField mpan = Ui.id(Ui.width(Ui.search("MPAN"), 140), "audit-mpan");
    private final TextField text = Ui.id(Ui.grow(Ui.search("Search explanations and details")), "audit-text");
    private final Label complaint = Ui.label("", "form-error");
    private final StackPane detail = Ui.id(Ui.style(new StackPane(), "detail"), "entry");
    private final DataTable<LedgerEntry> table;
    private final ArchivesPane archives;
    private final VBox page;

    public AuditScreen(Context context) {
        this.context = context;
        this.model = new AuditModel(context);
        this.archives = new ArchivesPane(context);
        this.table = new DataTable<>(
                context,
                "ledger",
                "entry",
                List.of(
                        Shown.of(Listings.LEDGER, "entry", 64),
                        Shown.of(Listings.LEDGER, "time", 148),
                        Shown.of(Listings.LEDGER, "user", 70),
                        Shown.of(Listings.LEDGER, "action", 156),
                        Shown.of(Listings.LEDGER, "detail", 0)));
        table.newestFirst()
                .exporting(Listings.LEDGER)
                .with(complaint)
                .whenEmpty("No entry passes these filters")
                .onSelect(entry -> choose(Optional.of(entry)))
                .onLoad(this::choose);
        from.setPromptText("From");
        to.setPromptText("To");
        Stream.of(from, to).forEach(picker -> picker.valueProperty().addListener((property, before, now) -> list()));
        Stream.of(file, mpan, text)
                .forEach(field -> field.textProperty().addListener((property, before, now) -> list()));
        model.choices.subscribe(choices -> {
            user.offer(choices.users());
            source.offer(choices.sources());
        });
        VBox ledger = Ui.style(
                Ui.column(
                        Ui.row(from, to, user.node(), action.node(), source.node()),
                        Ui.row(file, mpan, text),
                        Ui.split(table, detail, 0.68)),
                "tab-body");
        page = Ui.page(
                "Audit",
                List.of(
                        Ui.id(
                                Ui.button("Verify against a report…", null, () -> Verifying.askForReport(context)),
                                "verify-report"),
                        Ui.id(
                                Ui.button("Verify the workspace", Feather.SHIELD, () -> Verifying.start(context)),
                                "verify")),
                Ui.grow(new TabPane(
                        Ui.tab("Ledger", ledger),
                        Ui.tab("Users", UsersPane.of(context, model)),
                        Ui.tab("Archives", archives.node()))));
    }

    private void list() {
        try {
            table.show(model.listing(new AuditModel.Query(
                    DateRange.of(from.getValue(), to.getValue()),
                    user.value(),
                    action.value(),
                    source.value(),
                    file.getText(),
                    mpan.getText(),
                    text.getText())));
            complaint.setText("");
        } catch (Refusal e) {
            table.show(List.of());
            complaint.setText(e.getMessage());
        }
    }

    private void choose(Optional<LedgerEntry> chosen) {
        table.highlight(entry -> chosen.equals(Optional.of(entry)));
        detail.getChildren().setAll(chosen.map(this::describe).stream().toList());
    }

    private Node describe(LedgerEntry entry) {
        Change change = entry.change();
        Facts facts = new Facts(1)
                .with("When", entry.time())
                .with("Who", entry.user())
                .with("Action", change.action());
        Optional.ofNullable(change.source()).ifPresent(party -> facts.with("Party", party));
        Optional.ofNullable(change.file())
                .ifPresent(id ->
                        facts.with("File", Ui.id(context.link("File " + id, new Place.File(id)), "entry-file")));
        Optional.ofNullable(change.instruction())
                .ifPresent(id -> facts.with("Instruction", context.link("Open it", new Place.Instruction(id))));
        Optional.ofNullable(change.mpan())
                .flatMap(Mpan::tryParse)
                .ifPresent(system -> facts.with(
                        "MPAN",
                        Ui.id(
                                context.link(
                                        system + " as known then", new Place.MeteringSystem(system, entry.entry())),
                                "entry-mpan")));
        Optional.ofNullable(change.run())
                .ifPresent(run -> facts.with("Run", context.link("Run " + run, new Place.Run(run))));
        VBox body = Ui.column(Ui.label("Entry " + entry.entry(), "heading"), facts, Ui.text(change.detail()));
        Optional.ofNullable(change.reason())
                .ifPresent(reason -> body.getChildren().add(Ui.text("“" + reason + "”", "quotation")));
        body.getChildren()
                .add(Ui.labelled(
                        "Hash",
                        Ui.text(
                                entry.hash().substring(0, 32) + "\n"
                                        + entry.hash().substring(32),
                                "hash")));
        return Ui.scroll(body);
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        model.refresh();
        archives.refresh();
        list();
    }
}
