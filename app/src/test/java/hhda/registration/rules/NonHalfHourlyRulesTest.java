package hhda.registration.rules;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.DateRange;
import hhda.standing.StandingKind;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Keys;
import hhda.testing.Nhh;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each N code, from an instruction that earns it. Every case has a Metering System of its own in one workspace, already held
 * as {@link Nhh#registration} and {@link Nhh#view} have it unless the case is marked new. Dates are in 2026, as MMDD.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class NonHalfHourlyRulesTest {
    /** Codes; the type, with n for a new Metering System; the Significant Date; records. "*" is the usual ones, less any group after "-". */
    private static final List<String> CASES = """
        ; 01n; 0101; *
        ; 01; 0301; *
        ; 01; 0331; DAA|0101|0101|0331
        ; 02; 0301; DCA|0101|0301|COLB
        ; 03; 0301; PSS|0101|0301|2|151
        ; 04; 0301; MCL|0101|0301|B
        ; 05; 0301; EST|0101|0301|D
        ; 06; 0301; GGP|0301|_J
        ; 07; 0301; LLF|0301|DIST|200
        N2C; 02; 0301; DCA|0101|0101|COLA DCA|0101|0301|COLB
        N2P; 03; 0301; PSS|0101|0101|1|0393 PSS|0101|0301|2|0151
        N2M; 04; 0301; MCL|0101|0101|A MCL|0101|0301|B
        N2E; 05; 0301; EST|0101|0101|E EST|0101|0301|D
        N2G; 06; 0301; GGP|0101|_C GGP|0301|_J
        N2L; 07; 0301; LLF|0101|DIST|100 LLF|0301|DIST|200
        N2R; 01; 0301; * SUP|0301|SUPB DAA|0301|0301|
        NAA; 01n; 0101; * SUP|0601|SUPB DAA|0601|0601|
        NAE NAM NAP; 01n; 0101; *-DAA DAA|0101|0101|0531 SUP|0601|SUPB DAA|0601|0601| EST|0101|0701|D MCL|0101|0701|B PSS|0101|0701|2|0151
        NDC; 02; 0301; DCA|0101|0401|COLA DCA|0101|0401|COLB
        NDE NDG NDL NDM NDP NDR; 01n; 0101; * EST|0101|0101|D GGP|0101|_J LLF|0101|DIST|200 MCL|0101|0101|B PSS|0101|0101|2|0151 SUP|0101|SUPB
        NEB NEC NEE NEM NEP; 01n; 0101; SUP|0201|SUPA DAA|0201|0101| DCA|0201|0101|COLA EST|0201|0101|E MCL|0201|0101|A PSS|0201|0101|1|0393 LLF|0101|DIST|100 GGP|0101|_C
        NIC NIE NIG NIL NIM NIP NIR NIS; 01n; 0101; SUP|0101|NONE DAA|0101|0101| DCA|0101|0101|HHDC EST|0101|0101|X MCL|0101|0101|C PSS|0101|0101|9|9999 LLF|0101|DIST|999 GGP|0101|_Z
        NVP; 03; 0301; PSS|0101|0301|1|0151
        NMA; 01n; 0301; *
        NMA; 01; 0331; DAA|0101|0201|0331
        NMC; 02; 0301; DCA|0101|0201|COLB
        NMP; 03; 0301; PSS|0101|0201|2|0151
        NMM; 04; 0301; MCL|0101|0101|B
        NME; 05; 0301; EST|0101|0201|D
        NMG; 06; 0301; GGP|0201|_J
        NML; 07; 0301; LLF|0201|DIST|200
        NMR; 01; 0301; *-SUP SUP|0101|SUPB
        NNE NNG NNL NNM NNP; 01n; 0101; *-DAA DAA|0101|0101|0531 EST|0101|0701|D GGP|0701|_J LLF|0701|DIST|200 MCL|0101|0701|B PSS|0101|0701|2|0151
        NNR; 01; 0301; * SUP|0601|SUPB
        NOA; 01; 0301; * DAA|0101|0601|
        NRA NRC NRE NRM NRP; 01n; 0101; *-SUP
        NSC NSE NSG NSL NSM NSP; 01n; 0101; SUP|0101|SUPA DAA|0101|0101|
        NXA; 01n; 0101; *-DAA DAA|0101|0301|0201
        NZA; 01; 0301;
        NEA; 01; 0301; *-DAA DAA|0101|0101|0201
        NNL; 07n; 0301; LLF|0301|DIST|200
        N0B; 09; 0301; SUP|0101|SUPA
        N0I; 99; 0301;
        N0I; 05; 0301; GGP|0301|_J
        ; c09n; 0101; *
        ; c09; 0401; AAH|0401|0630 AAD|1|1.0 EAH|0701 EAD|1|2.0 PSC|0501|2|0393
        N0B; c01; 0101; *
        N2Y; c09; 0501; EAH|0401 EAD|1|3100.5 EAH|0501 EAD|1|1.0
        NDY; c09; 0501; EAH|0601 EAD|1|1.0 EAH|0601 EAD|1|2.0
        NCE NCM NCR NCS; c09; 0101; * IES|0201|D IMC|0201|B REG|0201|SUPB PSC|0201|2|0151
        NFE NFG NFM NFP NFR; c09n; 0101; EAH|0101 EAD|1|1.0
        NIE NIG NIM NIR; c09n; 0101; EAH|0101 EAD|1|1.0 PSC|0101|1|0393 IES|0101|X GSP|0101|_Z IMC|0101|C REG|0101|NONE
        NMX; c09; 0301; *-AAH-AAD AAH|0101|0331 AAD|1|9.0
        NMY; c09; 0601; EAH|0501 EAD|1|9.0
        NMG; c09; 0601; GSP|0501|_J
        NOX; c09; 0101; * AAH|0301|0430 AAD|1|1.0
        NXX; c09; 0601; AAH|0701|0615 AAD|1|1.0
        NEX; c09; 0601; AAH|0101|0331 AAD|1|3000.0
        NZX; c09; 0301; EAH|0401 EAD|1|1.0
        NTV NTW; c09; 0401; AAH|0401|0430 AAD|1|1.0 AAD|1|2.0 EAH|0501 EAD|1|1.0 EAD|1|2.0
        NTX NTY NUX NUY; c09; 0401; AAH|0401|0430 AAD|43|1.0 EAH|0501 EAD|43|1.0
        """.lines().toList();

    private final Map<String, Map<String, Object>> outcomes = new HashMap<>();

    private static String[] records(String text, String[] usual) {
        return Stream.of(text.strip().split(" "))
                .filter(record -> !record.isEmpty())
                .flatMap(record -> record.startsWith("*")
                        ? Stream.of(usual).filter(each -> !record.contains(each.substring(0, 3)))
                        : Stream.of(record.replaceAll("(?<=\\|)(0[1-7](01|15|30|31))(?=\\||$)", "2026$1")))
                .toArray(String[]::new);
    }

    @BeforeAll
    void playEveryCase(@TempDir Path scratch) {
        Bench bench = Nhh.bench(scratch);
        try (Workspace workspace = bench.open()) {
            Keys.add(
                    workspace,
                    StandingKind.SSC_PROFILE_CLASS,
                    DateRange.of(LocalDate.of(2000, 1, 1), null),
                    "0151",
                    "2");
        }
        List<Flow> setUp = List.of(Nhh.instructions(1), Nhh.fromCollector("COLA", 1));
        List<Flow> played = List.of(Nhh.instructions(2), Nhh.fromCollector("COLA", 2));
        int[] numbers = new int[2];
        for (int i = 0; i < CASES.size(); i++) {
            if (!CASES.get(i).split(";")[1].endsWith("n")) {
                setUp.get(0).instruction(++numbers[0], "NH01", Flow.mpan(12, i), "20260101", Nhh.registration("SUPA"));
                setUp.get(1).instruction(++numbers[1], "NH09", Flow.mpan(12, i), "20260101", Nhh.view("SUPA"));
            }
        }
        for (int i = 0; i < CASES.size(); i++) {
            String[] parts = CASES.get(i).split(";", -1);
            int from = parts[1].contains("c") ? 1 : 0;
            played.get(from)
                    .instruction(
                            ++numbers[from],
                            "NH" + parts[1].replaceAll("\\D", ""),
                            Flow.mpan(12, i),
                            "2026" + parts[2].strip(),
                            records(parts[3], from == 1 ? Nhh.view("SUPA") : Nhh.registration("SUPA")));
        }
        assertThat(bench.receive(setUp.toArray(Flow[]::new)).status()).isZero();
        bench.receive(played.toArray(Flow[]::new));
        assertThat(bench.rows("files", "area", "note")).allMatch(row -> row.startsWith("valid"));
        bench.json("instructions").forEach(row -> outcomes.put((String) row.get("mpan"), row));
    }

    List<String> cases() {
        return CASES;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anInstructionEarnsItsCodes(String row) {
        Map<String, Object> outcome = outcomes.get(Flow.mpan(12, CASES.indexOf(row)));
        String codes = row.substring(0, row.indexOf(';')).strip();

        assertThat(outcome.get("state")).as(outcome.toString()).isEqualTo(codes.isEmpty() ? "applied" : "failed");
        assertThat(outcome.get("codes").toString()).contains(codes.split(" "));
        assertThat(outcome.get("codes").toString().contains("N0I"))
                .as(outcome.toString())
                .isEqualTo(codes.equals("N0I"));
    }
}
