package hhda.standing.keying;

import java.util.List;

/**
 * A row as somebody typed it.
 *
 * @param values the text for each of the kind's attributes
 * @param from the first day, or empty for no limit
 * @param to the last day, or empty for no limit
 */
public record KeyedRow(List<String> values, String from, String to) {

    String value(int column) {
        return column < values.size() ? values.get(column) : "";
    }
}
