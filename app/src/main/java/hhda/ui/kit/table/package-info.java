/** The table that every screen uses, paged and sorted at its source. Start from {@link hhda.ui.kit.table.DataTable}. */
@NullMarked
package hhda.ui.kit.table;

import org.jspecify.annotations.NullMarked;
