package hhda.ui.standing;

import hhda.market.DateRange;
import hhda.market.Words;
import hhda.report.table.ReportColumn;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.keying.KeyedRow;
import hhda.standing.keying.StandingEdit;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.LedgerNotes;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** The forms of manual entry. They gather text, and the engine judges it. */
record KeyingDialogs(ScreenContext context, TablesModel model) {
    private static final double WIDTH = 620;

    void add(StandingKind kind) {
        KeyingGrid grid = grid(kind, null);
        form("Add to " + kind.title(), grid)
                .explained(
                        context,
                        "Add row",
                        reason -> model.key(
                                new StandingEdit.Add(kind, keyed(kind, grid.first()), keyed(kind, grid.second())),
                                reason));
    }

    void change(StandingRow row) {
        StandingKind kind = row.kind();
        KeyingGrid grid = grid(kind, row);
        form("Change " + row.key() + " in " + kind.title(), grid)
                .explained(
                        context,
                        "Change row",
                        reason -> model.key(
                                new StandingEdit.Amend(row, keyed(kind, grid.first()), keyed(kind, grid.second())),
                                reason));
    }

    void end(StandingRow row) {
        KeyingGrid grid = new KeyingGrid(true).line("last", "Last day", "Such as 31 Mar 2027", "", true);
        new FormDialog(
                        context.dialogs(),
                        "End " + row.key() + " in " + row.kind().title())
                .width(WIDTH)
                .text(row.describe() + ".")
                .add(grid.node())
                .focus(grid.start())
                .explained(
                        context,
                        "End row",
                        reason -> model.key(
                                new StandingEdit.End(
                                        row, grid.first().get(0), grid.second().get(0)),
                                reason));
    }

    void remove(StandingRow row) {
        TextField key = Widgets.id(new TextField(), "key-removed");
        FormDialog form = new FormDialog(
                        context.dialogs(), "Remove from " + row.kind().title())
                .text(row.describe() + ".")
                .text("Later runs will not have it for any day, past days included."
                        + (row.kind().isDated() ? " If it was right until some day, end it instead." : ""));
        if (row.kind().isKeyedTwice()) {
            form.field("Type " + row.key() + " to confirm", key);
        }
        form.explained(context, "Remove row", reason -> model.key(new StandingEdit.Remove(row, key.getText()), reason));
    }

    void history(StandingRow row) {
        model.history(row, entries -> {
            ScrollPane story = Widgets.scroll(LedgerNotes.of(entries));
            story.setPrefHeight(300);
            context.dialogs().tell("History of " + row.key(), story);
        });
    }

    private FormDialog form(String title, KeyingGrid grid) {
        return new FormDialog(context.dialogs(), title)
                .width(WIDTH)
                .add(grid.node())
                .focus(grid.start());
    }

    private static KeyingGrid grid(StandingKind kind, @Nullable StandingRow row) {
        KeyingGrid grid = new KeyingGrid(kind.isKeyedTwice());
        for (StandingColumn attribute : kind.attributes()) {
            String value = row == null ? "" : row.get(attribute);
            grid.line(
                    Words.key(attribute),
                    attribute.title(),
                    hint(attribute),
                    attribute.isDate() ? ReportColumn.show(attribute.typed(value)) : value,
                    kind.isKeyedTwice(attribute));
        }
        if (kind.isDated()) {
            DateRange dates = row == null ? DateRange.ALWAYS : row.dates();
            grid.line("from", "From", "Empty for no start", ReportColumn.show(dates.start()), true)
                    .line("to", "To", "Empty for no end", ReportColumn.show(dates.end()), true);
        }
        return grid;
    }

    private static String hint(StandingColumn attribute) {
        return switch (attribute) {
            case PARTICIPANT, DISTRIBUTOR, AGENT, SUPPLIER, SVAA -> "Four-character id";
            case ROLE -> "X, C, R, P, G or another code";
            case SHORT_CODE -> "Two digits, for a distributor";
            case LOSS_CLASS -> "Up to three letters or digits";
            case BM_UNIT -> "Such as 2__CLARK000";
            case NAME -> "";
            default -> Words.capitalise(attribute.expected());
        };
    }

    private static KeyedRow keyed(StandingKind kind, List<String> typed) {
        int values = kind.attributes().size();
        return new KeyedRow(
                typed.subList(0, values),
                kind.isDated() ? typed.get(values) : "",
                kind.isDated() ? typed.get(values + 1) : "");
    }
}
