package hhda.ui.problems;

import hhda.market.Words;
import hhda.registration.problem.ReasonGroup;
import hhda.registration.rules.RuleBreach;
import hhda.ui.kit.widget.FilterBox;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import javafx.scene.layout.HBox;

/** The row of drop-downs that narrows the problem log. */
final class ProblemFilters {

    private final FilterBox<String> source;
    private final FilterBox<String> type;
    private final FilterBox<RuleBreach> reason;
    private final FilterBox<String> supplier;
    private final FilterBox<String> gspGroup;
    private final FilterBox<Integer> age;

    ProblemFilters(ProblemsModel model, Runnable changed) {
        source = new FilterBox<>("filter-source", "Any source", text -> text, 124, chosen -> changed.run());
        type = new FilterBox<>("filter-type", "Any type", text -> text, 110, chosen -> changed.run());
        reason = new FilterBox<>("filter-reason", "Any reason", RuleBreach::title, 230, chosen -> changed.run());
        supplier = new FilterBox<>("filter-supplier", "Any Supplier", text -> text, 132, chosen -> changed.run());
        gspGroup = new FilterBox<>("filter-gsp", "Any GSP Group", text -> text, 148, chosen -> changed.run());
        age = new FilterBox<Integer>(
                        "filter-age",
                        "Any age",
                        days -> Words.count(days, "day") + " or older",
                        146,
                        chosen -> changed.run())
                .offer(List.of(1, 2, 7, 30));
        model.overview.subscribe(overview -> {
            source.offer(overview.choices().sources());
            type.offer(overview.choices().types());
            reason.offer(overview.groups().stream().map(ReasonGroup::breach).toList());
            supplier.offer(overview.choices().suppliers());
            gspGroup.offer(overview.choices().gspGroups());
        });
    }

    HBox row() {
        return Widgets.row(source.node(), type.node(), reason.node(), supplier.node(), gspGroup.node(), age.node());
    }

    FilterBox<RuleBreach> reason() {
        return reason;
    }

    ProblemsModel.Filters chosen() {
        return new ProblemsModel.Filters(
                source.value(), type.value(), reason.value(), supplier.value(), gspGroup.value(), age.value());
    }
}
