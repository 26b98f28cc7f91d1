package hhda.standing.importing;

import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import hhda.market.DateRange;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.sheet.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Elexon's register of BM Units, as it is published. */
public record BmUnitRegister(Sheet sheet, int rowsAbove, int idColumn, int typeColumn) {

    private static final String ID = "BM Unit ID";
    private static final String TYPE = "BMU Type";
    private static final String BASE = "G";
    private static final String ADDITIONAL = "S";

    /** Such as 2__CLOND000, or C__CLOND002 for a Contract for Difference. "Party ID" is a BSC Party, not the Supplier. */
    private static final Pattern SUPPLIER_UNIT =
            Pattern.compile("[A-Z0-9]_(?<group>_[A-Z])(?<supplier>[A-Z0-9_&]{4})[A-Z0-9]{3}");

    /** The register, if one of the sheets has its headings. */
    public static Optional<BmUnitRegister> in(List<Sheet> sheets) {
        for (Sheet sheet : sheets) {
            for (int row = 0; row < sheet.top().size(); row++) {
                List<String> headings = sheet.rows().get(row).cells().stream()
                        .map(HeadingGuesser::plain)
                        .toList();
                int id = headings.indexOf(HeadingGuesser.plain(ID));
                int type = headings.indexOf(HeadingGuesser.plain(TYPE));
                if (id >= 0 && type >= 0) {
                    return Optional.of(new BmUnitRegister(sheet, row + 1, id, type));
                }
            }
        }
        return Optional.empty();
    }

    /**
     * The Suppliers' units, each with its line, or else {@link FaultyFile}. They have no dates, because the register's
     * "Effective From" is that of its credit figures.
     */
    public Map<StandingRow, Long> supplierUnits() {
        Map<StandingRow, Long> units = new LinkedHashMap<>();
        Map<String, StandingRow> byKey = new HashMap<>();
        List<FileFault> faults = new ArrayList<>();
        for (Sheet.Row row : sheet.rows().subList(rowsAbove, sheet.rows().size())) {
            String type = row.cell(typeColumn).toUpperCase(Locale.ROOT);
            Matcher id = SUPPLIER_UNIT.matcher(row.cell(idColumn).toUpperCase(Locale.ROOT));
            boolean isSuppliers = type.equals(BASE) || type.equals(ADDITIONAL);
            if (type.length() != 1) {
                faults.add(new FileFault(row.line(), null, TYPE, "'" + type + "' is not one letter, such as G or S"));
            } else if (isSuppliers && !id.matches()) {
                faults.add(new FileFault(
                        row.line(),
                        null,
                        ID,
                        "'" + row.cell(idColumn) + "' is not the id of a Supplier's unit, such as 2__CLARK000"));
            } else if (isSuppliers) {
                StandingRow unit = StandingRow.of(
                        StandingKind.BM_UNIT,
                        List.of(id.group("supplier"), id.group("group"), id.group(), type.equals(BASE) ? "Y" : "N"),
                        DateRange.ALWAYS);
                if (byKey.computeIfAbsent(unit.key(), first -> unit).equals(unit)) {
                    units.putIfAbsent(unit, row.line());
                } else {
                    faults.add(
                            FileFault.at(row.line(), id.group() + " is given as both a base and an additional unit"));
                }
            }
        }
        if (faults.isEmpty() && units.isEmpty()) {
            faults.add(FileFault.at(sheet.rows().get(rowsAbove - 1).line(), "the register has no unit of type G or S"));
        }
        if (!faults.isEmpty()) {
            throw new FaultyFile(faults.subList(0, Math.min(faults.size(), FaultyFile.MAX_FAULTS)));
        }
        return units;
    }
}
