package hhda.flow.layout;

import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Who may send a flow to whom, by the catalogue's names for the roles. */
public record FlowRoutes(Map<String, List<String>> recipients) {
    public static final MarketRole AMVLP = new MarketRole("7");

    private static final Map<String, String> CODES = Map.ofEntries(
            Map.entry("HHDA", "A"),
            Map.entry("NHHDA", "B"),
            Map.entry("HHDC", "C"),
            Map.entry("NHHDC", "D"),
            Map.entry("SVAA", "G"),
            Map.entry("MOP", "M"),
            Map.entry("MPAS", "P"),
            Map.entry("Distributor", "R"),
            Map.entry("MDDA", "U"),
            Map.entry("Supplier", "X"),
            Map.entry("CFDSSP", "Z"),
            Map.entry("CMSSP", "Z"),
            Map.entry("AMVLP", AMVLP.code()));

    public boolean allows(MarketRole from, MarketRole to) {
        return recipients.entrySet().stream()
                .anyMatch(route ->
                        mayBe(route.getKey(), from) && route.getValue().stream().anyMatch(name -> mayBe(name, to)));
    }

    /** The catalogue names roles whose codes we do not have, so a code that we do not know may be any of them. */
    private static boolean mayBe(String name, MarketRole role) {
        return CODES.containsKey(name) ? role.code().equals(CODES.get(name)) : !CODES.containsValue(role.code());
    }

    public boolean involves(MarketRole role) {
        return recipients.entrySet().stream()
                .flatMap(route -> Stream.concat(Stream.of(route.getKey()), route.getValue().stream()))
                .anyMatch(name -> role.code().equals(CODES.get(name)));
    }

    boolean reaches(MarketRole role) {
        return recipients.values().stream()
                .flatMap(List::stream)
                .anyMatch(name -> role.code().equals(CODES.get(name)));
    }

    /** "from HHDC to AMVLP, Supplier or SVAA", in the roles that an aggregator deals with. */
    public String summary() {
        return "from " + either(recipients.keySet().stream()) + " to "
                + either(recipients.values().stream().flatMap(List::stream));
    }

    private static String either(Stream<String> names) {
        return Words.list(names.filter(CODES::containsKey).distinct().sorted().toList())
                .replace(" and ", " or ");
    }

    public static String nameOf(MarketRole role) {
        List<String> names = CODES.keySet().stream()
                .filter(name -> role.code().equals(CODES.get(name)))
                .toList();
        return names.size() == 1 ? names.get(0) : "role " + role.code();
    }

    /** A participant as people say it: "HHDC COLA". */
    public static String describe(Participant party) {
        return nameOf(party.role()) + " " + party.id();
    }
}
