package hhda.ui.audit;

import hhda.ledger.LedgerAction;
import hhda.ledger.LedgerChange;
import hhda.ledger.LedgerEntry;
import hhda.market.DateRange;
import hhda.market.Mpan;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.report.table.CommandListings;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.DetailGrid;
import hhda.ui.kit.widget.FilterBox;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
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
    private final ScreenContext context;
    private final AuditModel model;
    private final DatePicker from = Widgets.id(InputFields.datePicker(null), "audit-from");
    private final DatePicker to = Widgets.id(InputFields.datePicker(null), "audit-to");
    private final FilterBox<String> user =
            new FilterBox<>("audit-user", "Any user", name -> name, 150, chosen -> list());
    private final FilterBox<LedgerAction> action = new FilterBox<LedgerAction>(
                    "audit-action", "Any action", Words::key, 210, chosen -> list())
            .offer(List.of(LedgerAction.values()));
    private final FilterBox<String> source =
            new FilterBox<>("audit-source", "Any source", name -> name, 140, chosen -> list());
    private final TextField file = Widgets.id(Widgets.width(Widgets.search("File name or id"), 140), "audit-file");
    private final TextField mpan = Widgets.id(Widgets.width(Widgets.search("MPAN"), 140), "audit-mpan");
    private final TextField text =
            Widgets.id(Widgets.grow(Widgets.search("Search explanations and details")), "audit-text");
    private final Label complaint = Widgets.label("", "form-error");
    private final StackPane detail = Widgets.id(Widgets.style(new StackPane(), "detail"), "entry");
    private final DataTable<LedgerEntry> table;
    private final ArchivesPane archives;
    private final VBox page;

    public AuditScreen(ScreenContext context) {
        this.context = context;
        this.model = new AuditModel(context);
        this.archives = new ArchivesPane(context);
        this.table = new DataTable<>(
                context,
                "ledger",
                "entry",
                List.of(
                        ColumnSpec.of(CommandListings.LEDGER, "entry", 64),
                        ColumnSpec.of(CommandListings.LEDGER, "time", 148),
                        ColumnSpec.of(CommandListings.LEDGER, "user", 70),
                        ColumnSpec.of(CommandListings.LEDGER, "action", 156),
                        ColumnSpec.of(CommandListings.LEDGER, "detail", ColumnSpec.FLEXIBLE)));
        table.newestFirst()
                .exporting(CommandListings.LEDGER)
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
        VBox ledger = Widgets.style(
                Widgets.column(
                        Widgets.row(from, to, user.node(), action.node(), source.node()),
                        Widgets.row(file, mpan, text),
                        Widgets.split(table, detail, 0.68)),
                "tab-body");
        page = Widgets.page(
                "Audit",
                List.of(
                        UiAction.of(
                                        "verify-report",
                                        "Verify against a report…",
                                        () -> VerifyDialogs.askForReport(context))
                                .button(),
                        UiAction.of("verify", "Verify the workspace", () -> VerifyDialogs.start(context))
                                .icon(Feather.SHIELD)
                                .button()),
                Widgets.grow(new TabPane(
                        Widgets.tab("Ledger", ledger),
                        Widgets.tab("Users", UsersPane.of(context, model)),
                        Widgets.tab("Archives", archives.node()))));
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
        LedgerChange change = entry.change();
        DetailGrid facts = new DetailGrid(1)
                .with("When", entry.time())
                .with("Who", entry.user())
                .with("Action", change.action());
        if (change.source() != null) {
            facts.with("Party", change.source());
        }
        if (change.file() != null) {
            facts.with(
                    "File",
                    Widgets.id(context.link("File " + change.file(), new Place.File(change.file())), "entry-file"));
        }
        if (change.instruction() != null) {
            facts.with("Instruction", context.link("Open it", new Place.Instruction(change.instruction())));
        }
        if (change.mpan() != null) {
            Mpan.tryParse(change.mpan())
                    .ifPresent(system -> facts.with(
                            "MPAN",
                            Widgets.id(
                                    context.link(
                                            system + " as known then", new Place.MeteringSystem(system, entry.entry())),
                                    "entry-mpan")));
        }
        if (change.run() != null) {
            facts.with("Run", context.link("Run " + change.run(), new Place.Run(change.run())));
        }
        VBox body = Widgets.column(
                Widgets.label("Entry " + entry.entry(), "heading"), facts, Widgets.text(change.detail()));
        if (change.reason() != null) {
            body.getChildren().add(Widgets.text("“" + change.reason() + "”", "quotation"));
        }
        body.getChildren()
                .add(Widgets.labelled(
                        "Hash",
                        Widgets.text(
                                entry.hash().substring(0, 32) + "\n"
                                        + entry.hash().substring(32),
                                "hash")));
        return Widgets.scroll(body);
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
