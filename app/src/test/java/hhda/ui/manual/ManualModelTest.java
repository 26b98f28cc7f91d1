package hhda.ui.manual;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.ui.kit.BackgroundWorker;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ManualModelTest {
    private final List<Throwable> failures = new ArrayList<>();
    private final ManualModel model =
            new ManualModel(new BackgroundWorker(Runnable::run, Runnable::run, Runnable::run, failures::add));

    @Test
    void goingBackReturnsToWhereThePageWasLeft() {
        model.start();
        assertThat(failures).isEmpty();
        assertThat(model.whyCannotGoBack().getValue()).contains("You have been to no other page.");

        ManualAddress next = model.contents.get(1).address();
        model.go(next, 0.4);
        assertThat(model.reading.get().orElseThrow().page().address()).isEqualTo(next);
        assertThat(model.whyCannotGoBack().getValue()).isEmpty();

        model.back();
        assertThat(model.reading.get().orElseThrow().visit()).isEqualTo(new ManualModel.Visit(ManualAddress.HOME, 0.4));
    }

    @Test
    void aMissingPageLeavesTheReaderInPlace() {
        model.start();
        model.go(new ManualAddress("docs/absent.md", ""), 0);
        assertThat(failures).singleElement().asString().contains("does not have docs/absent.md");
        assertThat(model.reading.get().orElseThrow().page().address()).isEqualTo(ManualAddress.HOME);
        assertThat(model.trail).isEmpty();
    }
}
