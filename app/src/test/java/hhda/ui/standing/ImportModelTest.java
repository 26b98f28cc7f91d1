package hhda.ui.standing;

import static hhda.standing.StandingEdits.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.paging.PagedQuery;
import hhda.report.table.ExportableRows;
import hhda.standing.StandingColumn;
import hhda.standing.StandingEdits;
import hhda.standing.StandingKind;
import hhda.standing.importing.ColumnMatch;
import hhda.standing.importing.ImportField;
import hhda.standing.importing.ImportFile;
import hhda.standing.importing.ImportPlan;
import hhda.standing.importing.RowOutcome;
import hhda.standing.keying.StandingRowWithOrigin;
import hhda.testing.Bench;
import hhda.testing.ModelBench;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportModelTest {

    @TempDir
    Path scratch;

    private static ImportModel open(ModelBench models, Path file, StandingKind shown) {
        List<ImportModel> opened = new ArrayList<>();
        ImportModel.open(models.context, file, shown, opened::add);
        assertThat(models.failures).isEmpty();
        return opened.get(0);
    }

    /** Rows for the tables that the bench leaves empty, with values that a spreadsheet or the rules of keying could trip on. */
    private static void fillEveryTable(Bench bench) {
        StandingEdits.merge(
                bench,
                row(StandingKind.PARTICIPANT, "", "", "SUPA", "=Énergie, \"A\"; b_x0041_\nLtd"),
                row(StandingKind.PARTICIPANT, "", "", "0012", ""),
                row(StandingKind.AGENT, "2020-04-01", "2026-03-31", "DIST", "NEWA"),
                row(StandingKind.GSP_DISTRIBUTOR, "2020-04-01", "", "_C", "DIST"),
                row(StandingKind.GSP_AGENT, "", "2026-03-31", "_C", "GONE"),
                row(StandingKind.GSP_SVAA, "2020-04-01", "", "_C", "CAPG"),
                row(StandingKind.BM_UNIT, "2020-04-01", "", "SUPA", "_C", "2__CSUPA000", "Y"),
                row(StandingKind.BM_UNIT, "2021-04-01", "", "SUPA", "_C", "2__CSUPA000", "N"),
                row(StandingKind.LOSS_CLASS, "2020-04-01", "", "DIST", "1E1", "A", "007"),
                row(StandingKind.DEFAULT_EAC, "2020-04-01", "", "C", "1234567.500"),
                row(StandingKind.PROFILE_CLASS, "1996-04-01", "", "1", "Domestic"),
                row(StandingKind.SSC, "1996-04-01", "", "0393", "Unrestricted"),
                row(StandingKind.SSC_REGIME, "", "", "0393", "00001"),
                row(StandingKind.SSC_PROFILE_CLASS, "1996-04-01", "", "0393", "1"),
                row(StandingKind.TIMETABLE, "", "", "2026-06-15", "SF", "2026-07-03", "2026-07-14"),
                row(StandingKind.CLOCK_CHANGE, "", "", "2026-03-29", "01:00", "02:00:30"));
    }

    @Test
    void everyTablesOwnExportImportsUnchanged() throws IOException {
        Bench bench = Bench.withMdd(scratch);
        fillEveryTable(bench);
        try (ModelBench models = new ModelBench(bench)) {
            Workspace workspace = models.context.workspace();
            for (StandingKind kind : StandingKind.values()) {
                PagedQuery<StandingRowWithOrigin> rows = workspace.standing().list(kind, "", null);
                Path csv = scratch.resolve("export.csv");
                Path xlsx = scratch.resolve("export.xlsx");
                for (Path file : List.of(csv, xlsx)) {
                    workspace
                            .reports()
                            .exportTable(
                                    kind.title(),
                                    ExportableRows.of(RowColumns.exported(kind), rows),
                                    file,
                                    Progress.NONE);
                }
                String bare = Files.readString(csv).replace("\uFEFF", "");
                for (Path file :
                        List.of(bench.file("bare.csv", bare), bench.file("marked.csv", "\uFEFF" + bare), xlsx)) {
                    ImportFile read = workspace.standing().readForImport(file);
                    ImportPlan plan = workspace.standing().previewImport(read, ColumnMatch.guess(kind, read.sheets()));

                    String what = kind + " " + file.getFileName();
                    assertThat(read.likelyKind()).as(what).contains(kind);
                    assertThat(plan.outcomes())
                            .as(what)
                            .isNotEmpty()
                            .hasSize(rows.count())
                            .hasOnlyElementsOfType(RowOutcome.Unchanged.class);
                    assertThat(plan.cautions()).as(what).isEmpty();
                }
            }
        }
    }

    @Test
    void columnsThatCannotBeGuessedAreChosenByHand() {
        Bench bench = Bench.withMdd(scratch);
        try (ModelBench models = new ModelBench(bench)) {
            ImportModel model =
                    open(models, bench.file("figures.csv", "Figure,Band\n20,C\n"), StandingKind.DEFAULT_EAC);
            ImportField measurementClass = ImportField.of(StandingColumn.MEASUREMENT_CLASS);
            assertThat(model.whyCannotImport().getValue()).contains("Choose the column for Measurement class.");
            assertThat(model.describeHeadings(1)).isEqualTo("Line 1: Figure, Band");

            model.chooseHeadings(1);
            model.chooseColumn(ImportField.of(StandingColumn.EAC), Optional.of(0));
            model.chooseColumn(measurementClass, Optional.of(0));
            assertThat(model.whyCannotImport().getValue())
                    .contains("Column A is chosen for Measurement class and MWh a year. Choose it for one.");

            model.chooseColumn(measurementClass, Optional.of(1));
            ImportPlan plan = model.plan.get().orElseThrow();
            assertThat(ImportModel.verdict(plan)).isEqualTo("1 changed. 4 held rows that the file lacks are kept.");

            model.importTable(plan, List.of(List.of("C", "20")), "From the circular")
                    .apply(Progress.NONE);
            assertThat(model.imported.get()).isTrue();

            assertThatThrownBy(() -> model.importTable(plan, List.of(List.of("C", "20")), "Again")
                            .apply(Progress.NONE))
                    .isInstanceOf(Refusal.class);
            assertThat(model.whyCannotImport().getValue())
                    .contains("Every row is already held, so there is nothing to import.");
        }
    }

    @Test
    void theRegisterIsSentToTheFilesScreen() {
        Bench bench = Bench.withMdd(scratch);
        try (ModelBench models = new ModelBench(bench)) {
            ImportModel model = open(
                    models,
                    bench.file("reg.csv", "BM Unit ID,BMU Type,GSP Group Id\n2__CSUPA000,G,_C\n"),
                    StandingKind.ROLE);

            assertThat(model.match.get().kind()).isEqualTo(StandingKind.BM_UNIT);
            assertThat(model.whyCannotImport().getValue()).get().asString().contains("Take it in on the Files screen");
        }
    }
}
