package hhda.store.archive;

import hhda.market.DateRange;

/** Settlement Days whose data is in a file, and not in the workspace. */
public record Archive(long id, DateRange days, String name, String sha256) {}
