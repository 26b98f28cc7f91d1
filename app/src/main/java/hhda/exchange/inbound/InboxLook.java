package hhda.exchange.inbound;

import hhda.exchange.GatewayFolder;
import hhda.exchange.ReceivedFile;
import hhda.market.Dates;
import hhda.market.Progress;
import hhda.store.StoredFiles;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** One look at the inbox. Trouble with a file there leaves that file, but trouble with the workspace's own disk stops the look. */
final class InboxLook {
    private static final String THE_FOLDER = "/";

    private final FileIntake intake;
    private final InboxClaims claims;
    private final InboxSightings sightings;
    private final InboxWaits waits;
    private final Clock clock;
    private final BooleanSupplier goesByLooks;
    private final Progress progress;
    private final Instant started;
    private final List<ReceivedFile> taken = new ArrayList<>();
    private Duration paused = Duration.ZERO;

    InboxLook(
            FileIntake intake,
            InboxClaims claims,
            InboxSightings sightings,
            InboxWaits waits,
            Clock clock,
            BooleanSupplier goesByLooks,
            Progress progress) {
        this.intake = intake;
        this.claims = claims;
        this.sightings = sightings;
        this.waits = waits;
        this.clock = clock;
        this.goesByLooks = goesByLooks;
        this.progress = progress;
        this.started = clock.instant();
    }

    List<ReceivedFile> take(GatewayFolder folder, Inbox.Patience patience) throws IOException {
        Path inbox;
        InboxListing listing;
        List<Path> unrecorded;
        try {
            inbox = folder.open();
            unrecorded = claims.unrecorded(inbox);
            listing = InboxListing.of(inbox);
        } catch (IOException e) {
            sightings.save();
            waits.leave(
                    THE_FOLDER,
                    "",
                    started,
                    new InboxWait(
                            InboxWait.Cause.UNREACHABLE,
                            "Nothing can be taken from the inbox. " + DiskFiles.describe(e)));
            waits.save();
            return taken;
        }
        try {
            for (Path claim : unrecorded) {
                finish(claim);
            }
            sightings.noteLook(
                    started,
                    listing.files().stream().map(InboxListing.Entry::path).toList());
            sightings.save();
            listing.unreadable()
                    .forEach((name, e) ->
                            waits.leave(name, "", started, stuck(name, "it cannot be read. " + DiskFiles.describe(e))));
            takeFinished(inbox, listing.files(), patience);
        } finally {
            sightings.save();
        }
        waits.save();
        return taken;
    }

    /** Records a claimed file as it now is. */
    private void finish(Path claim) throws IOException {
        InboxListing listing;
        try {
            listing = InboxListing.of(claim);
        } catch (IOException e) {
            listing = new InboxListing(List.of(), Map.of(THE_FOLDER, e));
        }
        if (!listing.unreadable().isEmpty()) {
            String name = InboxClaims.FOLDER + "/" + claim.getFileName();
            waits.leave(
                    name, "", started, stuck(name, "it holds a file that we had begun to take, and cannot be read."));
            return;
        }
        for (InboxListing.Entry entry : listing.files()) {
            Optional<StoredFiles.Stored> stored = store(entry);
            if (stored.isEmpty()) {
                return;
            }
            record(claim, entry, stored.get());
        }
        claims.release(claim);
    }

    private void takeFinished(Path inbox, List<InboxListing.Entry> files, Inbox.Patience patience) throws IOException {
        Map<InboxListing.Entry, FileEnding> endings = new LinkedHashMap<>();
        files.forEach(entry -> endingOf(entry).ifPresent(ending -> endings.put(entry, ending)));
        Duration longest = Duration.ZERO;
        for (Map.Entry<InboxListing.Entry, FileEnding> each : endings.entrySet()) {
            boolean worthWaiting = each.getValue() == FileEnding.WHOLE
                    || (each.getValue() == FileEnding.WHOLE_ROW && patience == Inbox.Patience.WAIT);
            Duration needed = (worthWaiting ? each.getValue() : FileEnding.WHOLE).stillness;
            longest = Collections.max(List.of(longest, needed.minus(stillFor(each.getKey()))));
        }
        while (paused.compareTo(longest) < 0) {
            progress.at("Waiting to see that the files in the inbox have stopped growing", Progress.UNKNOWN);
            DiskFiles.pause(FileEnding.WHOLE.stillness);
            paused = paused.plus(FileEnding.WHOLE.stillness);
        }
        for (Map.Entry<InboxListing.Entry, FileEnding> each : endings.entrySet()) {
            if (isUnchanged(each.getKey()) && hasBeenStill(each.getKey(), each.getValue())) {
                take(inbox, each.getKey());
            }
        }
    }

    private Optional<FileEnding> endingOf(InboxListing.Entry entry) {
        if (entry.size() > ZipUnpacker.MAX_FILE_BYTES) {
            leave(entry, stuck(entry.name(), "it is larger than 2 GB."));
            return Optional.empty();
        }
        try {
            return Optional.of(FileEnding.of(entry.file(), intake.tables()));
        } catch (IOException e) {
            leaveUnreadable(entry, e);
            return Optional.empty();
        }
    }

    private Duration stillFor(InboxListing.Entry entry) {
        Instant since = waits.unchangedSince(entry.name(), entry.state()).orElse(started);
        return Duration.between(Collections.min(List.of(since, started)), started)
                .plus(paused);
    }

    private boolean hasBeenStill(InboxListing.Entry entry, FileEnding ending) {
        if (stillFor(entry).compareTo(ending.stillness) >= 0) {
            return true;
        }
        Instant due = waits.unchangedSince(entry.name(), entry.state())
                .orElse(started)
                .plus(ending.stillness);
        leave(
                entry,
                copying(
                        entry,
                        ending == FileEnding.CUT_SHORT
                                ? "it has no end yet, so it may still be being copied. If it does not grow, it is taken as it is after "
                                        + Dates.show(due) + "."
                                : "a table is taken once it has been still for ten seconds."));
        return false;
    }

    private boolean isUnchanged(InboxListing.Entry entry) {
        try {
            if (entry.isUnchanged()) {
                return true;
            }
            leave(entry, copying(entry, "it is still being written."));
        } catch (IOException e) {
            leaveUnreadable(entry, e);
        }
        return false;
    }

    private void take(Path inbox, InboxListing.Entry entry) throws IOException {
        Optional<StoredFiles.Stored> stored = store(entry);
        if (stored.isEmpty() || !isUnchanged(entry)) {
            return;
        }
        Path claim;
        try {
            // A virus scanner lets go in a moment. A file that was stuck last time must not slow every look.
            claim = claims.claim(inbox, entry.file(), !waits.wasStuck(entry.name()));
        } catch (IOException e) {
            leave(
                    entry,
                    stuck(
                            entry.name(),
                            "it cannot be moved. Close it if another program has it open, or check the folder's permissions."));
            return;
        }
        Path held = InboxClaims.placeIn(claim, inbox, entry.file());
        if (isAsStored(entry.at(held))) {
            record(claim, entry, stored.get());
            claims.release(claim);
        } else {
            // On Windows the claim succeeds just when a stalled writer has finished and let go.
            finish(claim);
        }
    }

    private static boolean isAsStored(InboxListing.Entry claimed) {
        try {
            return claimed.isUnchanged();
        } catch (IOException cannotTell) {
            return false;
        }
    }

    private Optional<StoredFiles.Stored> store(InboxListing.Entry entry) throws IOException {
        try {
            return Optional.of(intake.store(entry.file(), progress));
        } catch (IOException failure) {
            // The failure does not say whether reading or writing failed, so read it alone to see.
            try (InputStream in = Files.newInputStream(entry.file())) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                leaveUnreadable(entry, e);
                return Optional.empty();
            }
            throw failure;
        }
    }

    private void record(Path claim, InboxListing.Entry entry, StoredFiles.Stored stored) throws IOException {
        claims.noteRecording(claim, intake.nextId());
        taken.addAll(intake.register(entry.path(), stored, deliveryTime(entry), progress));
        sightings.noteTaken(entry.path());
    }

    /** A copy made in Windows keeps its old modification time, but it cannot have come before a look that missed it. */
    private Instant deliveryTime(InboxListing.Entry entry) {
        if (!goesByLooks.getAsBoolean()) {
            return entry.written().toInstant();
        }
        Instant latest = Collections.max(List.of(entry.written().toInstant(), sightings.lastLookWithout(entry.path())));
        // The sender's clock may be ahead of ours.
        return Collections.min(List.of(latest, clock.instant()));
    }

    private void leaveUnreadable(InboxListing.Entry entry, IOException cause) {
        if (!(cause instanceof NoSuchFileException)) {
            leave(
                    entry,
                    stuck(
                            entry.name(),
                            "it cannot be read. Close it if another program has it open, or check its permissions."));
        }
    }

    private void leave(InboxListing.Entry entry, InboxWait why) {
        waits.leave(entry.name(), entry.state(), started, why);
    }

    private static InboxWait copying(InboxListing.Entry entry, String why) {
        return new InboxWait(InboxWait.Cause.COPYING, entry.name() + " stays in the inbox: " + why);
    }

    private static InboxWait stuck(String name, String why) {
        return new InboxWait(InboxWait.Cause.STUCK, name + " stays in the inbox: " + why);
    }
}
