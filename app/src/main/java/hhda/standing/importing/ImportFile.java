package hhda.standing.importing;

import hhda.flow.FaultyFile;
import hhda.flow.FlowSource;
import hhda.market.Refusal;
import hhda.standing.StandingKind;
import hhda.standing.sheet.Sheet;
import hhda.standing.sheet.SheetReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** A file to import. It is read once, so that what is kept as evidence is what was previewed. */
public final class ImportFile {

    private final String name;
    private final byte[] bytes;
    private final List<Sheet> sheets;

    private ImportFile(String name, byte[] bytes, List<Sheet> sheets) {
        this.name = name;
        this.bytes = bytes;
        this.sheets = sheets;
    }

    /** Refuses a file that cannot be read as a table at all. */
    public static ImportFile read(FlowSource source) {
        try (InputStream in = source.opener().open()) {
            SheetReader.checkSize(source.size());
            byte[] bytes = in.readNBytes(SheetReader.MAX_BYTES + 1);
            List<Sheet> sheets =
                    SheetReader.read(new FlowSource(source.name(), bytes.length, () -> new ByteArrayInputStream(bytes)))
                            .stream()
                            .filter(sheet -> !sheet.rows().isEmpty())
                            .toList();
            if (sheets.isEmpty()) {
                throw new Refusal(source.name() + " is empty.");
            }
            return new ImportFile(source.name(), bytes, sheets);
        } catch (FaultyFile faulty) {
            throw new Refusal(source.name() + ", " + faulty.faults().get(0) + ".", faulty);
        } catch (IOException e) {
            throw FlowSource.unreadable(source.name(), e);
        }
    }

    public String name() {
        return name;
    }

    /** Those that are not empty, of which there is at least one. */
    public List<Sheet> sheets() {
        return sheets;
    }

    /** The table that it looks like, if any. */
    public Optional<StandingKind> likelyKind() {
        return TableLookalikes.asExported(sheets)
                .or(() -> TableLookalikes.byHeadings(sheets))
                .or(() -> TableLookalikes.byAllColumns(sheets))
                .or(() -> TableLookalikes.byName(name));
    }

    /** The same, but the table that the user was looking at wins if it fits as well. */
    public StandingKind likelyKind(StandingKind shown) {
        ColumnMatch asShown = ColumnMatch.guess(shown, sheets);
        return likelyKind()
                .filter(likely -> !asShown.missingKeys().isEmpty()
                        || ColumnMatch.guess(likely, sheets).columns().size()
                                > asShown.columns().size())
                .orElse(shown);
    }

    InputStream open() {
        return new ByteArrayInputStream(bytes);
    }
}
