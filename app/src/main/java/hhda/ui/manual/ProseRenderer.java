package hhda.ui.manual;

import hhda.ui.kit.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;

/** Draws the running text of a paragraph, heading or cell. */
record ProseRenderer(ManualAddress page, Consumer<ManualAddress> follow) {
    TextFlow of(Node block, String... classes) {
        TextFlow flow = Widgets.style(new TextFlow(), classes);
        MarkdownParser.children(block).forEach(child -> add(flow, child, List.of("words")));
        return flow;
    }

    private void add(TextFlow flow, Node node, List<String> styles) {
        if (node instanceof Link link) {
            flow.getChildren().add(link(link, styles));
        } else if (node instanceof StrongEmphasis || node instanceof Emphasis) {
            MarkdownParser.children(node)
                    .forEach(child -> add(flow, child, with(styles, node instanceof Emphasis ? "em" : "strong")));
        } else if (node instanceof Code code) {
            flow.getChildren().add(words(code.getLiteral(), with(styles, "code")));
        } else {
            flow.getChildren().add(words(node instanceof HardLineBreak ? "\n" : MarkdownParser.text(node), styles));
        }
    }

    /** What is not a page of the manual cannot be opened here, so its address is written out. */
    private javafx.scene.Node link(Link link, List<String> styles) {
        String text = MarkdownParser.text(link);
        Optional<ManualAddress> target = page.resolve(link.getDestination());
        if (target.isPresent() && target.get().isPage()) {
            return Widgets.link(text, () -> follow.accept(target.orElseThrow()));
        }
        String where = target.map(ManualAddress::path).orElse(link.getDestination());
        return words(text.equals(where) ? text : text + " (" + where + ")", styles);
    }

    private static Text words(String text, List<String> styles) {
        Text words = new Text(text);
        words.getStyleClass().addAll(styles);
        return words;
    }

    private static List<String> with(List<String> styles, String another) {
        List<String> all = new ArrayList<>(styles);
        all.add(another);
        return all;
    }
}
