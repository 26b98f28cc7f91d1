package hhda.ui.manual;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Words;
import hhda.standing.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual hangs together, both in the repository and as it is packed for the window. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    private static List<String> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder + "/" + file.getFileName())
                    .filter(path -> path.matches(".*\\.(md|png)"))
                    .toList();
        }
    }

    static List<Address> pages() throws IOException {
        return Stream.concat(Stream.of(Address.HOME), filesIn("docs").stream().map(path -> new Address(path, "")))
                .toList();
    }

    private static Stream<Address> pictures(Address page) {
        return Markdown.all(ManualPage.parse(page), Image.class)
                .map(image -> page.resolve(image.getDestination()).orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkAnchorAndPictureResolves(Address page) {
        Stream<Address> links = Markdown.all(ManualPage.parse(page), Link.class)
                .flatMap(link -> page.resolve(link.getDestination()).stream());
        assertThat(Stream.concat(links, pictures(page))).allSatisfy(target -> {
            assertThat(ROOT.resolve(target.path())).exists();
            if (target.isPage() || target.path().endsWith(".png")) {
                assertThat(getClass().getResource(target.resource()))
                        .as("the packed " + target.path())
                        .isNotNull();
            }
            if (!target.anchor().isEmpty()) {
                assertThat(ManualPage.headings(ManualPage.parse(target)).keySet())
                        .contains(target.anchor());
            }
        });
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aPageHoldsOnlyWhatTheWindowCanDraw(Address page) {
        Node document = ManualPage.parse(page);
        assertThat(Markdown.all(document, HtmlBlock.class)).isEmpty();
        assertThat(Markdown.all(document, HtmlInline.class)).isEmpty();
        assertThat(Markdown.all(document, Image.class))
                .allMatch(image -> Markdown.children(image.getParent()).count() == 1, "alone in its paragraph");
    }

    @Test
    void theReadmeListsEveryPageAndEveryPictureIsShown() throws IOException {
        assertThat(ManualPage.contents())
                .extracting(ManualPage.Entry::address)
                .containsExactlyInAnyOrderElementsOf(pages());
        assertThat(pages().stream().flatMap(ManualTest::pictures).map(Address::path))
                .hasSameElementsAs(filesIn("docs/images"));
    }

    @Test
    void everyAssumedSettingIsListedWithItsDefault() {
        List<String> rows = Markdown.all(ManualPage.parse(new Address("docs/going-live.md", "")), TableRow.class)
                .map(Markdown::text)
                .toList();
        assertThat(Stream.of(Setting.values()).filter(Setting::assumed))
                .isNotEmpty()
                .allSatisfy(setting -> assertThat(rows)
                        .as(Words.key(setting))
                        .anyMatch(row -> row.contains(Words.key(setting)) && row.contains(setting.initial())));
    }

    @Test
    void linksAndAnchorsAreReadAsOnGitHub() {
        Address page = new Address("docs/flows.md", "");
        assertThat(page.resolve("#limits")).contains(new Address("docs/flows.md", "limits"));
        assertThat(page.resolve("../README.md#manual")).contains(new Address("README.md", "manual"));
        assertThat(page.resolve("https://example.org/page.md")).isEmpty();
        assertThat(ManualPage.headings(Markdown.parse("# A run's `code`, v2.0\n## Again\n## Again")))
                .containsOnlyKeys("a-runs-code-v20", "again", "again-1");
    }
}
