package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.junit.jupiter.api.Test;

/** A new user reads the manual in the window. */
class ManualJourneyTest extends Window {
    private void keys(KeyCode... together) {
        push(together);
        settle();
    }

    private static String words(Node flow) {
        return ((TextFlow) flow)
                .getChildren().stream()
                        .map(part -> part instanceof Text text ? text.getText() : ((Hyperlink) part).getText())
                        .collect(Collectors.joining());
    }

    private String title() {
        return words(find(".level-1"));
    }

    private static Bounds onScreen(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    private boolean isInView(Node node) {
        return onScreen(find("#manual-page")).contains(onScreen(node));
    }

    private double scrolled() {
        return ((ScrollPane) find("#manual-page")).getVvalue();
    }

    private void tabTo(String link) {
        for (int presses = 0; presses < 40; presses++) {
            keys(KeyCode.TAB);
            if (stage.getScene().getFocusOwner() instanceof Hyperlink owner
                    && owner.getText().equals(link)) {
                assertThat(isInView(owner)).isTrue();
                return;
            }
        }
        throw new AssertionError("Tab never reached " + link);
    }

    @Test
    void aboutLeadsToTheThirdPartyNotices() {
        launchOn(new Bench(scratch), Optional.empty());
        click("_Help");
        pick("About HHDA Workbench");
        click("#show-notices");
        assertThat(texts("#notices")).contains("Third-party notices for HHDA Workbench", "Licences: Apache-2.0");
        screenshot("notices");
        click("#copy-notices");
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString()).contains("Licence OFL-1.1"));
        click("#notices");
        keys(KeyCode.ESCAPE);
        assertThat(has("#notices")).isFalse();
    }

    @Test
    void itIsReadByKeyboardWithNoWorkspace() {
        launchOn(new Bench(scratch), Optional.empty());
        keys(KeyCode.F1);
        assertThat(title()).isEqualTo("HHDA Workbench");
        assertThat(find("#manual-back").isDisabled()).isTrue();
        screenshot("manual");
        for (int page = 0; page < 3; page++) {
            keys(KeyCode.DOWN);
        }
        assertThat(title()).isEqualTo("The analyst's day");

        tabTo("For auditors");
        double left = scrolled();
        assertThat(left).isGreaterThan(0.5);
        keys(KeyCode.SPACE);
        assertThat(title()).isEqualTo("For auditors");
        assertThat(((ListView<?>) find("#manual-pages"))
                        .getSelectionModel()
                        .getSelectedItem()
                        .toString())
                .isEqualTo("For auditors");
        assertThat(lookup(".level-2").queryAll().stream().filter(this::isInView).map(ManualJourneyTest::words))
                .contains("Runs");
        double atAnchor = scrolled();
        keys(KeyCode.PAGE_UP);
        assertThat(scrolled()).isLessThan(atAnchor);
        keys(KeyCode.HOME);
        assertThat(scrolled()).isZero();
        keys(KeyCode.DOWN);
        assertThat(scrolled()).isPositive();

        keys(KeyCode.ALT, KeyCode.LEFT);
        assertThat(title()).isEqualTo("The analyst's day");
        assertThat(scrolled()).isEqualTo(left);
        keys(KeyCode.ESCAPE);
        assertThat(has("#manual")).isFalse();
        keys(KeyCode.F1);
        assertThat(title()).isEqualTo("The analyst's day");
        assertThat(scrolled()).isEqualTo(left);
    }

    @Test
    void itOpensOverAFormAndLeavesItAsItWas() {
        launchOn(new Bench(scratch), Optional.empty());
        click("#welcome-new");
        fill("#participant", "AGGR");
        keys(KeyCode.F1);
        keys(KeyCode.F1);
        assertThat(lookup("#manual").queryAll()).hasSize(1);
        keys(KeyCode.ESCAPE);
        assertThat(has("#manual")).isFalse();
        assertThat(((TextField) find("#participant")).getText()).isEqualTo("AGGR");
    }

    @Test
    void everyPageFitsAndLinksAreFollowedWithTheMouse() {
        open(Bench.withMdd(scratch));
        click("_Help");
        pick("Manual");
        click("command line");
        assertThat(title()).isEqualTo("Command line");
        click("#manual-back");
        assertThat(title()).isEqualTo("HHDA Workbench");
        assertThat(onScreen(find("#manual")).getMaxY())
                .isLessThan(stage.getScene().getHeight());

        ListView<?> pages = (ListView<?>) find("#manual-pages");
        Set<String> titles = new HashSet<>(Set.of(title()));
        for (int index = 1; index < pages.getItems().size(); index++) {
            int page = index;
            interact(() -> pages.getSelectionModel().select(page));
            settle();
            assertThat(titles.add(title())).as(title()).isTrue();
            Bounds view = onScreen(find("#manual-page"));
            for (String kind : List.of(".words", ".hyperlink", ".picture")) {
                assertThat(lookup(".prose " + kind).<Node>queryAll())
                        .as(title())
                        .allMatch(node -> onScreen(node).getMaxX() <= view.getMaxX(), "inside the page");
            }
            if (title().equals("Conformance")) {
                screenshot("manual-tables");
            }
        }
        click("#manual-close");
        assertThat(find("#rail-files").isDisabled()).isFalse();
    }
}
