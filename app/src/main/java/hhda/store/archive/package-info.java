/** Moves old Settlement Days out to an archive, and back. Start from {@link hhda.store.archive.ArchiveTransfer}. */
@NullMarked
package hhda.store.archive;

import org.jspecify.annotations.NullMarked;
