package hhda.ui.performance;

import hhda.aggregation.performance.PerformanceField;
import hhda.aggregation.performance.SiteSize;
import hhda.market.SettlementCode;
import hhda.ui.kit.widget.FilterBox;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;

/** The choices above the Performance screen. They show what the figures are for, whether or not the user chose it. */
final class PerformanceFilters {
    private final ComboBox<SettlementCode> code = Widgets.id(
            Widgets.width(InputFields.choice(List.of(SettlementCode.values()), each -> each + " " + each.title()), 236),
            "performance-code");
    private final DatePicker from = Widgets.id(InputFields.datePicker(null), "performance-from");
    private final DatePicker to = Widgets.id(InputFields.datePicker(null), "performance-to");
    private final ComboBox<PerformanceField> field = Widgets.id(
            Widgets.width(
                    InputFields.choice(
                            List.of(
                                    PerformanceField.SUPPLIER,
                                    PerformanceField.COLLECTOR,
                                    PerformanceField.GSP_GROUP,
                                    PerformanceField.MEASUREMENT_CLASS),
                            PerformanceField::title),
                    180),
            "performance-group");
    private final FilterBox<SiteSize> size;
    private boolean filling;

    PerformanceFilters(PerformanceModel model) {
        size = new FilterBox<SiteSize>(
                        "performance-sites",
                        "All sites",
                        SiteSize::title,
                        150,
                        chosen -> unlessFilling(() -> model.chooseSize(chosen)))
                .offer(List.of(SiteSize.values()));
        code.valueProperty().subscribe(() -> unlessFilling(() -> model.chooseCode(code.getValue())));
        field.valueProperty().addListener((property, before, now) -> model.groupBy(now));
        Stream.of(from, to)
                .forEach(picker -> picker.valueProperty()
                        .addListener((property, before, now) ->
                                unlessFilling(() -> model.chooseDays(from.getValue(), to.getValue()))));
        // After every read, even one with the same figures, so that a date that was cleared is filled in again.
        model.overview.subscribe(() -> {
            if (model.overview.get() instanceof PerformanceModel.Measured measured) {
                fill(measured);
            }
        });
    }

    private void unlessFilling(Runnable choice) {
        if (!filling) {
            choice.run();
        }
    }

    private void fill(PerformanceModel.Measured measured) {
        filling = true;
        code.setValue(measured.code());
        from.setValue(measured.days().from());
        to.setValue(measured.days().to());
        size.choose(measured.size());
        filling = false;
    }

    Node node() {
        return Widgets.row(
                Widgets.labelled("Run", code),
                Widgets.labelled("From", from),
                Widgets.labelled("To", to),
                Widgets.labelled("Sites", size.node()),
                Widgets.labelled("Group by", field));
    }
}
