package hhda.ui.problems;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.problem.LoggedReason;
import hhda.registration.problem.ReasonGroup;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The problem log on the left, with actions on many at once, and one instruction on the right. */
public final class ProblemsScreen implements Screen {
    private final ScreenContext context;
    private final ProblemsModel model;
    private final ProblemDialogs dialogs;
    private final ProblemFilters filters;
    private final DataTable<InstructionWithStatus> table;
    private final DataTable<ReasonGroup> groups;
    private final VBox page;

    public ProblemsScreen(ScreenContext context) {
        this.context = context;
        this.model = new ProblemsModel(context);
        this.dialogs = new ProblemDialogs(context, model);
        this.table = new DataTable<>(
                context,
                "problems",
                "problem",
                List.of(
                        ColumnSpec.<InstructionWithStatus>text(
                                "number",
                                "Instruction",
                                92,
                                each -> each.instruction().source().id() + " "
                                        + each.instruction().number()),
                        ColumnSpec.<InstructionWithStatus>text(
                                        "mpan",
                                        "MPAN",
                                        124,
                                        each -> each.instruction().subject())
                                .linkingSystems(),
                        ColumnSpec.<InstructionWithStatus>text(
                                "reason",
                                "Reason",
                                ColumnSpec.FLEXIBLE,
                                each -> each.status().note()),
                        ColumnSpec.<InstructionWithStatus>text("deadline", "Working days", 122, model::nextStep)
                                .toned(each -> Optional.of(model.urgency(each)))));
        this.groups = new DataTable<>(
                context,
                "reason-groups",
                "reason",
                List.of(
                        ColumnSpec.<ReasonGroup>text(
                                "reason",
                                "Reason",
                                ColumnSpec.FLEXIBLE,
                                group -> group.breach().title()),
                        ColumnSpec.text("code", "Code", 60, ReasonGroup::code),
                        ColumnSpec.number("count", "Instructions", 104, ReasonGroup::instructions)));
        this.filters = new ProblemFilters(model, () -> {
            choose(Optional.empty());
            list();
        });
        table.exporting(model.exportedColumns())
                .onSelect(each -> choose(Optional.of(each.instruction().id())))
                .with(bulkActions())
                .onLoad(first -> {
                    if (!model.hasChoice()) {
                        choose(first.map(each -> each.instruction().id()));
                    }
                })
                .whenEmpty(
                        Widgets.empty(
                                Feather.CHECK_CIRCLE,
                                "No problems",
                                "Instructions that fail or are discarded are listed here. If you have set filters, widen them."));
        groups.onSelect(group -> filters.reason().choose(Optional.of(group.breach())))
                .whenEmpty("No reasons");
        groups.highlight(group -> filters.reason().value().equals(Optional.of(group.breach())));
        page = layOut();
    }

    private VBox layOut() {
        ToggleButton grouped = Widgets.id(new ToggleButton("By reason", new FontIcon(Feather.LAYERS)), "by-reason");
        grouped.setMinWidth(Region.USE_PREF_SIZE);
        HBox filterRow = filters.row();
        filterRow.getChildren().add(grouped);
        VBox.setVgrow(groups, Priority.NEVER);
        groups.setPrefHeight(210);
        Button send = UiAction.of("send-reports", "", dialogs::sendReports)
                .icon(Feather.SEND)
                .primary()
                .plainButton();
        send.textProperty()
                .bind(model.overview.map(overview -> "Send failure reports"
                        + (overview.resendsDue() == 0 ? "" : " (" + overview.resendsDue() + ")") + "…"));
        return Widgets.page(
                "Problems",
                List.of(Widgets.guarded(send, model.whyCannotSendReports())),
                filterRow,
                wouldApplyBanner(),
                Widgets.split(
                        Widgets.column(Widgets.showWhen(groups, grouped.selectedProperty()), table),
                        new ProblemDetail(context, model, dialogs).node(),
                        0.54));
    }

    private Node wouldApplyBanner() {
        VBox banner = new VBox();
        model.overview.map(ProblemsModel.Overview::cured).subscribe(cured -> {
            UiAction reprocess = UiAction.of(
                            "reprocess-cured",
                            cured.size() == 1 ? "Reprocess it…" : "Reprocess them…",
                            () -> dialogs.reprocess(ProblemDialogs.Target.of(cured)))
                    .unless(context.whyCannotChange());
            banner.getChildren()
                    .setAll(Widgets.callout(
                            "With the standing data now held, " + Words.count(cured.size(), "instruction")
                                    + " would apply.",
                            StatusTone.GOOD,
                            reprocess.button()));
            table.reload();
        });
        return Widgets.showWhen(
                banner, model.overview.map(overview -> !overview.cured().isEmpty()));
    }

    private Node bulkActions() {
        Supplier<ProblemDialogs.Target> selected = () -> {
            Supplier<List<InstructionWithStatus>> rows = table.selection();
            return new ProblemDialogs.Target(
                    table.selectedIndexes().size(),
                    () -> rows.get().stream()
                            .map(each -> each.instruction().id())
                            .toList());
        };
        MenuButton menu = Widgets.id(
                Widgets.style(
                        new MenuButton(
                                "",
                                null,
                                Widgets.item("Reprocess…", () -> dialogs.reprocess(selected.get())),
                                Widgets.item("Ask for a resend…", () -> dialogs.resend(selected.get())),
                                Widgets.item("Take back marks…", () -> dialogs.unmark(selected.get())),
                                Widgets.item("Add a note…", () -> dialogs.note(selected.get())),
                                new SeparatorMenuItem()),
                        Styles.SMALL),
                "bulk");
        for (LoggedReason.Resolution resolution : LoggedReason.Resolution.values()) {
            menu.getItems()
                    .add(Widgets.item(
                            "Every reason " + resolution.phrase() + "…",
                            () -> dialogs.resolve(selected.get(), reason -> true, resolution)));
        }
        menu.textProperty()
                .bind(Bindings.size(table.selectedIndexes())
                        .map(size -> "Act on " + Words.number(size.longValue()) + " selected"));
        Button selectAll = UiAction.of("select-all", "Select all", table::selectAll)
                .small()
                .plainButton();
        return Widgets.row(
                Widgets.style(selectAll, Styles.FLAT),
                Widgets.guarded(
                        menu, model.whyCannotActOn(table.selectedIndexes(), "Select some instructions first.")));
    }

    private void choose(Optional<Long> instructionId) {
        model.choose(instructionId);
        table.highlight(model::isChosen);
    }

    private void list() {
        table.show(model.instructions(filters.chosen()));
        groups.show(model.reasonGroups(filters.chosen()));
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        model.refresh();
        list();
    }

    @Override
    public void show(Place place) {
        if (place instanceof Place.Instruction instruction) {
            choose(Optional.of(instruction.id()));
        }
    }
}
