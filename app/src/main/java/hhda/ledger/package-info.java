/** What the ledger says, and the roles that decide who may add to it. Start from {@link hhda.ledger.LedgerEntry}. */
@NullMarked
package hhda.ledger;

import org.jspecify.annotations.NullMarked;
