package hhda.training.scenario;

import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.registration.History;
import hhda.registration.Relationship;
import hhda.registration.RelationshipType;
import hhda.training.service.Register;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** One example, with its labels turned into valid ids. */
public record Scenario(Course course, String folder, Script script) {
    public String title() {
        return script.example() + ". " + script.title();
    }

    public Legend legend() {
        return course.legend();
    }

    public Mpan mpan() {
        return Mpan.parse(legend().id(Legend.SYSTEM, script.system()));
    }

    public Register before() {
        return Register.of(rows(script.before()));
    }

    public Register after() {
        return Register.of(rows(script.after()));
    }

    /** The aggregators that the example is about, by id. */
    List<String> aggregators() {
        return script.expected().keySet().stream()
                .map(label -> legend().id(RelationshipType.DAA.name(), label))
                .toList();
    }

    History expected(String aggregator) {
        return new History(rows(script.expected().getOrDefault(label(aggregator), List.of())));
    }

    Optional<String> given(String aggregator) {
        return file(script.given(), aggregator);
    }

    public Optional<String> printed(Script.Variant variant, String aggregator) {
        return file(variant.printed(), aggregator);
    }

    private Optional<String> file(Map<String, String> names, String aggregator) {
        return Optional.ofNullable(names.get(label(aggregator))).map(name -> course.text(folder + "/" + name));
    }

    private String label(String aggregator) {
        return legend().label(RelationshipType.DAA, aggregator);
    }

    /** As in the specification's tables, a row belongs to the registration in force when it starts, which is listed above it. */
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
                    type.belongsToRegistration() ? registrations.floor(from) : null,
                    from,
                    days.length > 1 ? Dates.parse(days[1]) : null,
                    cells.length > 2 ? legend().id(type.name(), cells[2]) : null));
        }
        return found;
    }
}
