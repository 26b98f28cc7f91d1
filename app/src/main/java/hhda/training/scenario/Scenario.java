package hhda.training.scenario;

import hhda.market.Dates;
import hhda.market.Market;
import hhda.market.MarketRole;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.training.service.SenderKind;
import hhda.training.service.SenderRegister;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** One example, with its labels turned into valid ids. */
public record Scenario(MarketScenarios course, String folder, ScenarioScript script) {
    public String title() {
        return script.example() + ". " + script.title();
    }

    public ScenarioLabels legend() {
        return course.legend();
    }

    public Mpan mpan() {
        return Mpan.parse(legend().id(ScenarioLabels.SYSTEM, script.system()));
    }

    public Market market() {
        return course.market();
    }

    public Participant sender() {
        String collector = script.collector();
        return collector == null
                ? new Participant(MarketRole.SMRA, course.agent())
                : new Participant(market().collector(), legend().id(RelationshipType.DCA.name(), collector));
    }

    public SenderKind senderKind() {
        return SenderKind.of(sender());
    }

    public SenderRegister before() {
        return new SenderRegister(senderKind(), new RelationshipHistory(rows(script.before())));
    }

    public SenderRegister after() {
        return new SenderRegister(senderKind(), new RelationshipHistory(rows(script.after())));
    }

    /** The aggregators that the example is about, by id. */
    List<String> aggregators() {
        return script.expected().keySet().stream()
                .map(label -> legend().id(RelationshipType.DAA.name(), label))
                .toList();
    }

    RelationshipHistory expected(String aggregator) {
        return new RelationshipHistory(rows(script.expected().getOrDefault(label(aggregator), List.of())));
    }

    List<String> given(String aggregator) {
        return script.given().getOrDefault(label(aggregator), List.of()).stream()
                .map(this::file)
                .toList();
    }

    public Optional<String> printed(ScenarioScript.Variant variant, String aggregator) {
        return Optional.ofNullable(variant.printed().get(label(aggregator))).map(this::file);
    }

    private String file(String name) {
        return course.text(folder + "/" + name);
    }

    private String label(String aggregator) {
        return legend().label(RelationshipType.DAA, aggregator);
    }

    /** As in the specification's tables, a service's row belongs to the registration in force when it starts, which is listed above it. */
    private List<Relationship> rows(List<String> rows) {
        NavigableSet<LocalDate> registrations = new TreeSet<>();
        List<Relationship> found = new ArrayList<>();
        for (String row : rows) {
            String[] cells = row.split(" \\| ", -1);
            String[] days = cells[1].split(" to ", -1);
            RelationshipType type = RelationshipType.valueOf(cells[0]);
            LocalDate from = Dates.parse(days[0]);
            if (type == RelationshipType.SUP) {
                registrations.add(from);
            }
            found.add(new Relationship(
                    type,
                    type.belongsToRegistration() && senderKind() == SenderKind.SERVICE
                            ? registrations.floor(from)
                            : null,
                    from,
                    days.length > 1 ? Dates.parse(days[1]) : null,
                    cells.length > 2 ? legend().value(type, cells[2]) : null));
        }
        return found;
    }
}
