package hhda.exchange.inbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MddVersionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "GSP_Group_366.csv",
                "GSP_Group_366 (1).csv",
                "GSP_Group_366(2).csv",
                "GSP_Group_366[1].csv",
                "GSP_Group_366 (120).csv",
                "GSP_Group_366 - Copy.csv",
                "GSP_Group_366 - Copy (2) - Copy.csv",
                "Copy of GSP_Group_366.csv",
                "Copy (2) of Copy of GSP_Group_366.CSV",
                "GSP_Group_366 copy.csv",
                "GSP_Group_366 copy 2.csv",
                "GSP_Group_366 2.csv",
                "GSP_Group_366-1.csv",
                "GSP_Group_366.csv.1",
                "GSP_Group_366.csv.csv",
                "GSP Group 366.csv",
                "GSP_Group_v366.csv",
                "GSP_Group_366_2026-06-01.csv"
            })
    void whateverWasAddedToATablesName(String name) {
        assertThat(MddVersionNames.of(name, List.of("MDD_377"))).isEqualTo(366);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GSP_Group.csv",
                "GSP_Group (1).csv",
                "GSP_Group 2.csv",
                "GSP_Group-1.csv",
                "GSP_Group copy 2.csv",
                "GSP_Group_2026.csv",
                "GSP_Group_2026 (1).csv",
                "GSP_Group_20260601.csv",
                "GSP_Group_01-06-2026.csv",
                "GSP_Group_1_June.csv",
                "GSP_Group_0.csv",
                "GSP_Group_376_377.csv"
            })
    void noVersionInTheNameLeavesItToTheFolder(String name) {
        assertThat(MddVersionNames.of(name, List.of())).isNull();
        assertThat(MddVersionNames.of(name, List.of("MDD_377"))).isEqualTo(377);
    }

    @ParameterizedTest
    @CsvSource({
        "MDD_377.zip, 377",
        "MDD377 (1).zip, 377",
        "Copy of mdd-377.zip, 377",
        "2026-06-01 Market Domain Data v377, 377",
        "377, 377",
        "export_377 - Copy, 377",
        "MDD_9 (1), 9",
        "MDD 2026,",
        "MDD (1).zip,",
        "MDD 2,",
        "1,",
        "batch_2,",
        "ticket-512,",
        "500 sites,"
    })
    void aZipOrFolderGivesOnlyWhatLooksLikeAVersion(String container, Long version) {
        assertThat(MddVersionNames.of("GSP_Group.csv", List.of(container, "tables")))
                .isEqualTo(version);
    }
}
