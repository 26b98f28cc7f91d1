/** The SQLite database, its ledger, and the stored copies of files. Start from {@link hhda.store.Database}. */
@NullMarked
package hhda.store;

import org.jspecify.annotations.NullMarked;
