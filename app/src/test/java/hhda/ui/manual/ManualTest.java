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

    static List<ManualAddress> pages() throws IOException {
        return Stream.concat(
                        Stream.of(ManualAddress.HOME),
                        filesIn("docs").stream().map(path -> new ManualAddress(path, "")))
                .toList();
    }

    private static Stream<ManualAddress> pictures(ManualAddress page) {
        return MarkdownParser.all(ManualPage.parse(page), Image.class)
                .map(image -> page.resolve(image.getDestination()).orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkAnchorAndPictureResolves(ManualAddress page) {
        Stream<ManualAddress> links = MarkdownParser.all(ManualPage.parse(page), Link.class)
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
    void aPageHoldsOnlyWhatTheWindowCanDraw(ManualAddress page) {
        Node document = ManualPage.parse(page);
        assertThat(MarkdownParser.all(document, HtmlBlock.class)).isEmpty();
        assertThat(MarkdownParser.all(document, HtmlInline.class)).isEmpty();
        assertThat(MarkdownParser.all(document, Image.class))
                .allMatch(image -> MarkdownParser.children(image.getParent()).count() == 1, "alone in its paragraph");
    }

    @Test
    void theReadmeListsEveryPageAndEveryPictureIsShown() throws IOException {
        assertThat(ManualPage.contents())
                .extracting(ManualPage.Entry::address)
                .containsExactlyInAnyOrderElementsOf(pages());
        assertThat(pages().stream().flatMap(ManualTest::pictures).map(ManualAddress::path))
                .hasSameElementsAs(filesIn("docs/images"));
    }

    @Test
    void everyAssumedSettingIsListedWithItsDefault() {
        List<String> rows = MarkdownParser.all(
                        ManualPage.parse(new ManualAddress("docs/going-live.md", "")), TableRow.class)
                .map(MarkdownParser::text)
                .toList();
        assertThat(Stream.of(Setting.values()).filter(Setting::assumed))
                .isNotEmpty()
                .allSatisfy(setting -> assertThat(rows)
                        .as(Words.key(setting))
                        .anyMatch(row -> row.contains(Words.key(setting)) && row.contains(setting.initial())));
    }

    @Test
    void linksAndAnchorsAreReadAsOnGitHub() {
        ManualAddress page = new ManualAddress("docs/flows.md", "");
        assertThat(page.resolve("#limits")).contains(new ManualAddress("docs/flows.md", "limits"));
        assertThat(page.resolve("../README.md#manual")).contains(new ManualAddress("README.md", "manual"));
        assertThat(page.resolve("https://example.org/page.md")).isEmpty();
        assertThat(ManualPage.headings(MarkdownParser.parse("# A run's `code`, v2.0\n## Again\n## Again")))
                .containsOnlyKeys("a-runs-code-v20", "again", "again-1");
    }
}
