package hhda.ui.requests;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.request.Request;
import hhda.request.RequestKind;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.ModelBench;
import hhda.testing.SmallMarket;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RequestsModelTest {
    @Test
    void aContractOffersEndingAndThenReinstating(@TempDir Path scratch) {
        Bench bench = SmallMarket.of(scratch);
        bench.receive(Flow.of("D0354001", "X|SUPA").add("13I|1", "14I|1|" + SmallMarket.ONE + "|20260301||CM1"));
        try (ModelBench models = new ModelBench(bench)) {
            RequestsModel model = new RequestsModel(models.context);
            assertThat(model.listing(Optional.of(RequestKind.ALLOCATION), Optional.empty(), "")
                            .get()
                            .all())
                    .isEmpty();
            Request request = model.listing(Optional.of(RequestKind.REPORTING), Optional.empty(), "")
                    .get()
                    .all()
                    .get(0)
                    .request();
            model.choose(Optional.of(request.id()));
            assertThat(model.detail.get().orElseThrow().actions()).containsExactly(RequestsModel.Action.END);
            assertThat(model.suggestedEnd(request)).isEqualTo(LocalDate.of(2026, 6, 10));

            List<String> effect = new ArrayList<>();
            model.previewEnding(request.id(), "1 Jan 2026", effect::addAll);
            assertThat(effect).singleElement().asString().contains("cannot be ended from 1 Jan 2026");

            models.context.change("Ending", model.end(request.id(), LocalDate.of(2026, 5, 1), "Cancelled"));
            model.refresh();
            assertThat(models.status()).isEqualTo("The request is ended from 1 May 2026.");
            assertThat(model.detail.get().orElseThrow().actions()).containsExactly(RequestsModel.Action.REINSTATE);
        }
    }

    @Test
    void answeringNeedsAnAnalystAndASelection(@TempDir Path scratch) {
        Bench bench = Bench.withMdd(scratch);
        ObservableList<Integer> selected = FXCollections.observableArrayList();
        try (ModelBench models = new ModelBench(bench)) {
            ObservableValue<Optional<String>> whyNot = new RequestsModel(models.context).whyCannotAnswer(selected);
            assertThat(whyNot.getValue()).contains("Select some pending appointments first.");
            selected.add(0);
            assertThat(whyNot.getValue()).isEmpty();
        }
        try (ModelBench models = new ModelBench(bench.as("visitor"))) {
            assertThat(new RequestsModel(models.context)
                            .whyCannotAnswer(selected)
                            .getValue()
                            .orElseThrow())
                    .contains("needs an analyst");
        }
    }
}
