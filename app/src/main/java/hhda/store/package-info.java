/** The database, its ledger, and the stored copies of files. */
@NullMarked
package hhda.store;

import org.jspecify.annotations.NullMarked;
