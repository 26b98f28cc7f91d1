package hhda.ui.standing;

import atlantafx.base.theme.Styles;
import hhda.exchange.FileArrival;
import hhda.market.Words;
import hhda.standing.StandingKind;
import hhda.standing.importing.ColumnMatch;
import hhda.standing.importing.ImportField;
import hhda.standing.importing.ImportPlan;
import hhda.standing.importing.RowOutcome;
import hhda.standing.importing.SecondKeying;
import hhda.standing.sheet.Sheet;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Imports a table: the columns are matched beside a preview, and then a second dialog confirms it. */
public final class ImportDialog {

    private static final double WIDTH = 1200;
    private static final double BODY_HEIGHT = 410;
    private static final double CHOICE_WIDTH = 244;
    private static final double LABEL_WIDTH = 132;

    private final ScreenContext context;
    private final ImportModel model;
    private final GridPane choices = new GridPane(10, 4);
    private final VBox notes = Widgets.id(new VBox(6), "import-notes");
    private final DataTable<RowOutcome> preview;

    private ImportDialog(ScreenContext context, ImportModel model) {
        this.context = context;
        this.model = model;
        this.preview = new DataTable<RowOutcome>(
                        context,
                        "import-preview",
                        "row",
                        List.of(
                                ColumnSpec.number("line", "Line", 64, RowOutcome::line),
                                ColumnSpec.<RowOutcome>text("effect", "Effect", 116, each -> Words.key(each.effect()))
                                        .toned(each -> Optional.of(tone(each.effect()))),
                                ColumnSpec.text("detail", "Detail", ColumnSpec.FLEXIBLE, RowOutcome::detail)))
                .whenEmpty("Match the columns to see what would change.");
    }

    /** Asks for a file to import. */
    static void choose(ScreenContext context, StandingKind shown, Consumer<StandingKind> afterwards) {
        context.dialogs().choosers().files("Import a table from CSV or XLSX").stream()
                .findFirst()
                .ifPresent(file -> ImportModel.open(
                        context, file, shown, model -> new ImportDialog(context, model).show(afterwards)));
    }

    /** Imports a file that has been received. */
    public static void open(ScreenContext context, FileArrival file) {
        ImportModel.open(context, file, model -> new ImportDialog(context, model).show(kind -> {}));
    }

    private static StatusTone tone(RowOutcome.Effect effect) {
        return switch (effect) {
            case FAULTY -> StatusTone.BAD;
            case ADDED -> StatusTone.GOOD;
            case CHANGED, ENDED -> StatusTone.INFO;
            case UNCHANGED -> StatusTone.QUIET;
        };
    }

    private void show(Consumer<StandingKind> afterwards) {
        showChoices();
        model.plan.subscribe(plan -> plan.ifPresent(this::showPlan));
        Label chosen = Widgets.id(Widgets.text("", "muted"), "import-detail");
        preview.onSelect(outcome -> chosen.setText(outcome.detail())).onLoad(first -> chosen.setText(""));
        Widgets.showWhen(chosen, chosen.textProperty().isNotEmpty());
        VBox right = Widgets.grow(Widgets.column(notes, preview, chosen));
        right.setMinWidth(0);
        right.setPrefWidth(100);
        HBox body = new HBox(16, Widgets.width(Widgets.scroll(choices), LABEL_WIDTH + CHOICE_WIDTH + 24), right);
        body.setPrefHeight(BODY_HEIGHT);
        VBox card = new VBox(12, Widgets.label("Import " + model.fileName(), "heading"), body);
        card.setMaxWidth(WIDTH);
        // The second keying is from the source, so the preview is hidden while that dialog is on top.
        card.visibleProperty().bind(card.disabledProperty().not());
        Runnable close = context.dialogs().show(card, choices.getChildren().get(1));
        card.getChildren()
                .add(Widgets.row(
                        Widgets.spacer(),
                        UiAction.of("import-cancel", "Cancel", close).button(),
                        UiAction.of(
                                        "import-continue",
                                        "Continue…",
                                        () -> model.plan.get().ifPresent(this::confirm))
                                .primary()
                                .unless(model.whyCannotImport())
                                .button()));
        model.imported.addListener((property, before, now) -> {
            close.run();
            afterwards.accept(model.match.get().kind());
        });
    }

    private void showChoices() {
        ColumnMatch match = model.match.get();
        choices.getChildren().clear();
        addChoice(
                "kind",
                "Table",
                model.kinds(),
                StandingKind::title,
                match.kind(),
                thenRedraw("kind", model::chooseKind));
        if (model.sheets().size() > 1) {
            addChoice(
                    "sheet",
                    "Sheet",
                    model.sheets(),
                    Sheet::name,
                    match.sheet(),
                    thenRedraw("sheet", model::chooseSheet));
        }
        addChoice(
                "headings",
                "Headings",
                model.headingChoices(),
                model::describeHeadings,
                match.rowsAbove(),
                thenRedraw("headings", model::chooseHeadings));
        choices.add(Widgets.label("The column that holds each value", "caption"), 0, choices.getRowCount(), 2, 1);
        for (ImportField field : ImportField.allOf(match.kind())) {
            addChoice(
                    "column-" + field.key(),
                    field.title(),
                    model.columnChoices(),
                    column -> column.map(match::describe).orElse("Not in the file"),
                    match.columnOf(field),
                    column -> model.chooseColumn(field, column));
        }
    }

    /** For a choice that changes what the others offer. It keeps the keyboard. */
    private <T> Consumer<T> thenRedraw(String id, Consumer<T> choose) {
        return option -> {
            choose.accept(option);
            showChoices();
            choices.lookup("#import-" + id).requestFocus();
        };
    }

    private <T> void addChoice(
            String id, String title, List<T> options, Function<T, String> describe, T value, Consumer<T> choose) {
        ComboBox<T> box =
                Widgets.id(Widgets.width(InputFields.choice(options, describe), CHOICE_WIDTH), "import-" + id);
        Widgets.style(box, Styles.SMALL).setValue(value);
        box.valueProperty().addListener((property, before, now) -> choose.accept(now));
        Label label = Widgets.width(Widgets.label(title), LABEL_WIDTH);
        label.setLabelFor(box);
        choices.addRow(choices.getRowCount(), label, box);
    }

    private void showPlan(ImportPlan plan) {
        StatusTone tone = plan.count(RowOutcome.Effect.FAULTY) > 0 ? StatusTone.BAD : StatusTone.INFO;
        notes.getChildren().setAll(Widgets.callout(ImportModel.verdict(plan), tone));
        if (!plan.cautions().isEmpty()) {
            notes.getChildren().add(Widgets.callout(String.join(" ", plan.cautions()), StatusTone.WARNING));
        }
        preview.show(plan.outcomes());
    }

    private void confirm(ImportPlan plan) {
        SecondKeying keying = SecondKeying.of(plan);
        SecondKeyingGrid grid = new SecondKeyingGrid(keying);
        FormDialog form = new FormDialog(
                        context.dialogs(), "Import into " + plan.match().kind().title())
                .text(model.fileName() + ": " + plan.summary()
                        + ". The file is kept, and withdrawing it undoes the import.");
        if (!keying.rows().isEmpty()) {
            form.width(grid.width())
                    .text(
                            "This bears on Settlement, so key these lines again from the source. Leave empty what is empty there.")
                    .add(grid.node())
                    .focus(grid.start());
        }
        form.explained(context, "Import", reason -> model.importTable(plan, grid.typed(), reason));
    }
}
