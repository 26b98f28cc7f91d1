package hhda.ui.kit.table;

/** How wide a table's column starts out. */
public sealed interface ColumnWidth {
    record Fixed(double pixels) implements ColumnWidth {
        public Fixed {
            if (pixels <= 0) {
                throw new IllegalArgumentException("a fixed column needs a width");
            }
        }
    }

    /** The room that the other columns leave. */
    record Flexible() implements ColumnWidth {}
}
