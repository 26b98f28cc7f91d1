package hhda.ui.manual;

import hhda.ui.kit.widget.Widgets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.kordamp.ikonli.feather.Feather;

/** Draws a page's blocks, one under another. */
final class PageView {
    /** The page's padding, a picture's border and the scroll bar. */
    private static final double MARGINS = 64;

    private final ManualPage page;
    private final ProseRenderer prose;
    private final ObservableValue<Number> width;
    private final Map<Heading, Node> headings = new HashMap<>();
    private final VBox node;

    PageView(ManualPage page, ObservableValue<Number> width, Consumer<ManualAddress> follow) {
        this.page = page;
        this.prose = new ProseRenderer(page.address(), follow);
        this.width = width;
        this.node = Widgets.style(blocks(page.document()), "prose");
    }

    Region node() {
        return node;
    }

    Optional<Node> heading(String anchor) {
        return Optional.ofNullable(page.headings().get(anchor)).map(headings::get);
    }

    private VBox blocks(org.commonmark.node.Node parent) {
        VBox box = Widgets.column();
        MarkdownParser.children(parent).flatMap(each -> block(each).stream()).forEach(box.getChildren()::add);
        return box;
    }

    private Optional<Node> block(org.commonmark.node.Node block) {
        Node drawn = null;
        if (block instanceof Heading heading) {
            drawn = prose.of(heading, "title", "level-" + heading.getLevel());
            headings.put(heading, drawn);
        } else if (block instanceof Paragraph) {
            drawn = block.getFirstChild() instanceof Image image ? picture(image) : prose.of(block, "paragraph");
        } else if (block instanceof TableBlock table) {
            drawn = ProseTable.of(table, prose);
        } else if (block instanceof ListBlock list) {
            drawn = list(list);
        } else if (block instanceof IndentedCodeBlock code) {
            drawn = code(code.getLiteral().stripTrailing());
        } else if (block instanceof FencedCodeBlock code) {
            drawn = code(code.getLiteral().stripTrailing());
        } else if (block instanceof BlockQuote) {
            drawn = Widgets.style(blocks(block), "story-item");
        }
        return Optional.ofNullable(drawn);
    }

    private Node list(ListBlock list) {
        VBox box = new VBox(5);
        MarkdownParser.children(list).forEach(item -> {
            String mark = list instanceof OrderedList ordered
                    ? (ordered.getMarkerStartNumber() + box.getChildren().size()) + "."
                    : "•";
            TextFlow marker =
                    Widgets.width(Widgets.style(new TextFlow(Widgets.style(new Text(mark), "words")), "list-mark"), 24);
            box.getChildren().add(new HBox(6, marker, Widgets.grow(blocks(item))));
        });
        return box;
    }

    /** Drawn text cannot be selected, so a command has a button that copies it. */
    private static Node code(String text) {
        TextFlow lines = Widgets.grow(new TextFlow(Widgets.style(new Text(text), "words", "code")));
        return Widgets.style(
                Widgets.row(lines, Widgets.iconButton("Copy", Feather.COPY, () -> Widgets.copy(text))),
                "panel",
                "sunken");
    }

    private Node picture(Image image) {
        ImageView view = new ImageView(page.pictures().get(image.getDestination()));
        view.setPreserveRatio(true);
        view.setAccessibleText(MarkdownParser.text(image));
        view.fitWidthProperty().bind(width.map(whole -> whole.doubleValue() - MARGINS));
        StackPane frame = Widgets.style(new StackPane(view), "picture");
        frame.setMinWidth(0);
        frame.setMaxWidth(Region.USE_PREF_SIZE);
        return frame;
    }
}
