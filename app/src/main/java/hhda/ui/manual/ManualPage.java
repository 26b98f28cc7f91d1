package hhda.ui.manual;

import hhda.market.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;

/** A page that is ready to draw: parsed, with its headings by anchor and its pictures by link. */
record ManualPage(ManualAddress address, Node document, Map<String, Heading> headings, Map<String, Image> pictures) {
    /** A line in the list of pages. */
    record Entry(String title, ManualAddress address) {
        @Override
        public String toString() {
            return title;
        }
    }

    /** This decodes pictures, so it is not for the JavaFX thread. */
    static ManualPage read(ManualAddress address) {
        Node document = parse(address);
        Map<String, Image> pictures = new HashMap<>();
        MarkdownParser.all(document, org.commonmark.node.Image.class)
                .map(org.commonmark.node.Image::getDestination)
                .forEach(link -> address.resolve(link).ifPresent(file -> pictures.put(link, picture(file))));
        return new ManualPage(address, document, headings(document), pictures);
    }

    /** The pages are those of the README's table, so that there is only one list to keep. */
    static List<Entry> contents() {
        return Stream.concat(
                        Stream.of(new Entry("Overview", ManualAddress.HOME)),
                        MarkdownParser.all(parse(ManualAddress.HOME), TableRow.class)
                                .flatMap(row -> MarkdownParser.all(row.getFirstChild(), Link.class))
                                .flatMap(link -> ManualAddress.HOME.resolve(link.getDestination()).stream()
                                        .map(address -> new Entry(MarkdownParser.text(link), address))))
                .toList();
    }

    /** Anchors are made as GitHub makes them, so that one link serves in both places. */
    static Map<String, Heading> headings(Node document) {
        Map<String, Heading> headings = new HashMap<>();
        MarkdownParser.all(document, Heading.class).forEach(heading -> {
            String words = MarkdownParser.text(heading)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            String anchor = words;
            for (int repeat = 1; headings.containsKey(anchor); repeat++) {
                anchor = words + "-" + repeat;
            }
            headings.put(anchor, heading);
        });
        return headings;
    }

    static Node parse(ManualAddress address) {
        try (InputStream in = open(address)) {
            return MarkdownParser.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Image picture(ManualAddress file) {
        try (InputStream in = open(file)) {
            return new Image(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream open(ManualAddress address) {
        InputStream in = ManualPage.class.getResourceAsStream(address.resource());
        if (in == null) {
            throw new Refusal("This copy of the manual does not have " + address.path() + ".");
        }
        return in;
    }
}
