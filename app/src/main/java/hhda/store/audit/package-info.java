/** Checks the ledger and the facts against their hashes, and keeps users' roles. Start from {@link hhda.store.audit.ChainCheck}. */
@NullMarked
package hhda.store.audit;

import org.jspecify.annotations.NullMarked;
