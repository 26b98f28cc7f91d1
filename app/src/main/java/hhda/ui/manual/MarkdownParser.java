package hhda.ui.manual;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Parses Markdown, and walks the tree that comes of it. */
final class MarkdownParser {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private MarkdownParser() {}

    static Node parse(String text) {
        return PARSER.parse(text);
    }

    static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    /** Every node of one kind at or under a node, in reading order. */
    static <N extends Node> Stream<N> all(Node node, Class<N> kind) {
        return Stream.concat(
                Stream.of(node).filter(kind::isInstance).map(kind::cast),
                children(node).flatMap(child -> all(child, kind)));
    }

    /** A node's words, without their markup. */
    static String text(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        return node instanceof SoftLineBreak
                ? " "
                : children(node).map(MarkdownParser::text).collect(Collectors.joining());
    }
}
