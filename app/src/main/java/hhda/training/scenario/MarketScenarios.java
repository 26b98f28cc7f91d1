package hhda.training.scenario;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import hhda.market.Market;
import hhda.market.Refusal;
import hhda.market.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One market's examples, with the labels and Market Domain Data that they share. They ship as sample-data/appendix-b. */
public record MarketScenarios(
        Market market, String agent, List<String> mdd, List<ScenarioLabels.Term> labels, List<String> examples) {
    private static final String ROOT = "/appendix-b/";
    private static final String INDEX = "course.json";
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .build();

    /** Every example of every market that has any. */
    public static List<Scenario> allScenarios() {
        return Stream.of(Market.values())
                .filter(market -> MarketScenarios.class.getResource(path(market, INDEX)) != null)
                .flatMap(market -> of(market).scenarios().stream())
                .collect(Collectors.collectingAndThen(Collectors.toList(), MarketScenarios::required));
    }

    private static List<Scenario> required(List<Scenario> found) {
        if (found.isEmpty()) {
            throw new Refusal("This copy of the program has no training examples. Install it again.");
        }
        return List.copyOf(found);
    }

    public static MarketScenarios of(Market market) {
        return parse(market, INDEX, MarketScenarios.class);
    }

    public List<Scenario> scenarios() {
        return examples.stream()
                .map(folder ->
                        new Scenario(this, folder, parse(market, folder + "/scenario.json", ScenarioScript.class)))
                .toList();
    }

    public ScenarioLabels legend() {
        return new ScenarioLabels(labels);
    }

    public String text(String name) {
        return read(market, name);
    }

    private static String path(Market market, String name) {
        return ROOT + Words.key(market) + "/" + name;
    }

    private static <T> T parse(Market market, String name, Class<T> type) {
        try {
            return JSON.readValue(read(market, name), type);
        } catch (JsonProcessingException e) {
            throw new Refusal("The training file " + name + " is wrong: " + e.getOriginalMessage(), e);
        }
    }

    private static String read(Market market, String name) {
        try (InputStream in = MarketScenarios.class.getResourceAsStream(path(market, name))) {
            if (in == null) {
                throw new Refusal("The training file " + name + " is missing from this copy of the program.");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
