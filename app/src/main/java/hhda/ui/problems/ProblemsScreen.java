package hhda.ui.problems;

import atlantafx.base.theme.Styles;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.registration.instruction.InstructionState;
import hhda.registration.instruction.InstructionWithStatus;
import hhda.registration.store.FailureReasonStore;
import hhda.registration.store.InstructionFilter;
import hhda.registration.store.LoggedReason;
import hhda.report.catalogue.ProblemLogReport;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.StatusTone;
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
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The problem log on the left, with actions on many at once, and one instruction on the right. */
public final class ProblemsScreen implements Screen {
    private final ScreenContext context;
    private final ProblemsModel model;
    private final ProblemDialogs dialogs;
    private final ProblemFilters filters;
    private final DataTable<InstructionWithStatus> table;
    private final DataTable<FailureReasonStore.Group> groups;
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
                                "reason", "Reason", 0, each -> each.status().note()),
                        ColumnSpec.<InstructionWithStatus>text("deadline", "Working days", 122, this::nextStep)
                                .toned(each -> isCured(each) ? Optional.of(StatusTone.GOOD) : model.urgency(each))));
        this.groups = new DataTable<>(
                context,
                "reason-groups",
                "reason",
                List.of(
                        ColumnSpec.<FailureReasonStore.Group>text(
                                "reason", "Reason", 0, group -> group.breach().title()),
                        ColumnSpec.text("code", "Code", 60, FailureReasonStore.Group::code),
                        ColumnSpec.number("count", "Instructions", 104, FailureReasonStore.Group::instructions)));
        this.filters = new ProblemFilters(context, model, () -> {
            choose(0);
            list();
        });
        table.exporting(ProblemLogReport.columns(context.workspace().problems()::reasons))
                .onSelect(each -> choose(each.instruction().id()))
                .with(bulkActions())
                .onLoad(first -> {
                    if (!model.hasChoice()) {
                        choose(first.map(each -> each.instruction().id()).orElse(0L));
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
        Button send = Widgets.id(Widgets.primary("", Feather.SEND, dialogs::sendReports), "send-reports");
        send.textProperty()
                .bind(model.overview.map(overview -> "Send failure reports"
                        + (overview.resendsDue() == 0 ? "" : " (" + overview.resendsDue() + ")") + "…"));
        return Widgets.page(
                "Problems",
                List.of(Widgets.guarded(
                        send,
                        Bindings.createObjectBinding(
                                () -> context.whyNotAllowed()
                                        .or(() -> Optional.of("No instruction is marked for resending.")
                                                .filter(why ->
                                                        model.overview.get().resendsDue() == 0)),
                                model.overview,
                                context.stateProperty()))),
                filterRow,
                cured(),
                Widgets.split(
                        Widgets.column(Widgets.showWhen(groups, grouped.selectedProperty()), table),
                        new ProblemDetail(context, model, dialogs).node(),
                        0.54));
    }

    private boolean isCured(InstructionWithStatus each) {
        return model.overview.get().cured().contains(each.instruction().id());
    }

    private @Nullable String nextStep(InstructionWithStatus each) {
        if (isCured(each)) {
            return "Would apply";
        }
        if (each.status().state() == InstructionState.AWAITING) {
            return "Decide";
        }
        String deadline = model.deadline(each);
        return deadline == null ? null : deadline.replaceFirst(" working days?", "");
    }

    private Node cured() {
        VBox banner = new VBox();
        model.overview.map(ProblemsModel.Overview::cured).subscribe(cured -> {
            banner.getChildren()
                    .setAll(Widgets.callout(
                            "With the standing data now held, " + Words.count(cured.size(), "instruction")
                                    + " would apply.",
                            StatusTone.GOOD,
                            context.forAnalysts(Widgets.id(
                                    Widgets.button(
                                            "Reprocess " + (cured.size() == 1 ? "it" : "them") + "…",
                                            null,
                                            () -> dialogs.reprocess(ProblemDialogs.Target.of(cured))),
                                    "reprocess-cured"))));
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
        return Widgets.row(
                Widgets.id(
                        Widgets.style(Widgets.button("Select all", null, table::selectAll), Styles.SMALL, Styles.FLAT),
                        "select-all"),
                Widgets.guarded(
                        menu,
                        Bindings.createObjectBinding(
                                () -> context.whyNotAllowed()
                                        .or(() -> Optional.of("Select some instructions first.")
                                                .filter(why ->
                                                        table.selectedIndexes().isEmpty())),
                                table.selectedIndexes(),
                                context.stateProperty())));
    }

    private void choose(long id) {
        table.highlight(each -> each.instruction().id() == id);
        model.choose(id);
    }

    private void list() {
        InstructionFilter filter = filters.filter();
        InstructionFilter across = filters.withoutReason();
        table.show(() -> context.workspace().problems().list(filter));
        groups.show(() -> PagedQuery.of(context.workspace().problems().groups(across)));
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
            choose(instruction.id());
        }
    }
}
