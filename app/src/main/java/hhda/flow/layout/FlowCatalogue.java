package hhda.flow.layout;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import hhda.market.Refusal;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The layouts that ship with the product, each of which a file of the same name in a folder overrides. */
public final class FlowCatalogue {

    private static final Map<String, List<FlowLayout>> BUILT_IN = new ConcurrentHashMap<>();

    private final @Nullable Path overrides;

    record Definition(
            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
            String name,

            @Nullable Map<String, List<String>> routes,
            FlowLayout.@Nullable Cores identifiers,

            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
            Map<String, List<RecordGroup>> versions) {}

    /** In a class of its own, so that opening a workspace does not wait for Jackson to load. */
    private static final class Json {
        static final ObjectMapper MAPPER = JsonMapper.builder()
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
                .build();
    }

    private FlowCatalogue(@Nullable Path overrides) {
        this.overrides = overrides;
    }

    public static FlowCatalogue builtIn() {
        return new FlowCatalogue(null);
    }

    public static FlowCatalogue overriddenFrom(Path folder) {
        return new FlowCatalogue(folder);
    }

    /** Every known version of a flow, oldest first; none if it is not catalogued. */
    public List<FlowLayout> versions(String flow) {
        // The name comes from a file's header and is about to become a path.
        if (!flow.matches("[DP][0-9]{4}")) {
            return List.of();
        }
        Path override = overrides == null ? null : overrides.resolve(flow + ".json");
        if (override == null || !Files.isRegularFile(override)) {
            return BUILT_IN.computeIfAbsent(flow, FlowCatalogue::shipped);
        }
        try (InputStream in = Files.newInputStream(override)) {
            return read(flow, in, builtIn().versions(flow));
        } catch (CharConversionException e) {
            throw new Refusal("The layout " + override + " is not text: " + e.getMessage(), e);
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw new Refusal(
                    "The layout " + override + " is wrong at line " + line + ": " + e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses a layout that an override has changed in a way that the flow's handler cannot follow. */
    public void requireLoadable(FlowLayout layout) {
        List<FlowLayout> shipped = builtIn().versions(layout.flow());
        if (overrides == null || shipped.isEmpty() || shipped.contains(layout)) {
            return;
        }
        FlowLayout original = shippedOriginalOf(layout).orElseThrow();
        LayoutOverrideCheck.departure(layout.groups(), original.groups())
                .or(() -> LayoutOverrideCheck.repeated(layout, original))
                .ifPresent(cause -> {
                    throw new Refusal(
                            "The layout " + overrides.resolve(layout.flow() + ".json") + " is wrong: " + cause);
                });
    }

    /** The layout that ships in this one's place: the same version, or the latest if an override adds the version. */
    static Optional<FlowLayout> shippedOriginalOf(FlowLayout layout) {
        FlowLayout latest = null;
        for (FlowLayout shipped : builtIn().versions(layout.flow())) {
            if (shipped.version().equals(layout.version())) {
                return Optional.of(shipped);
            }
            latest = shipped;
        }
        return Optional.ofNullable(latest);
    }

    /** The version of a flow that we write. */
    public FlowLayout latest(String flow) {
        List<FlowLayout> versions = versions(flow);
        if (versions.isEmpty()) {
            throw new Refusal("There is no layout for " + flow + ".");
        }
        return versions.get(versions.size() - 1);
    }

    private static List<FlowLayout> shipped(String flow) {
        try (InputStream in = FlowCatalogue.class.getResourceAsStream(flow + ".json")) {
            return in == null ? List.of() : read(flow, in, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An override that says nothing of routes or identifiers keeps those that ship. */
    private static List<FlowLayout> read(String flow, InputStream in, List<FlowLayout> shipped) throws IOException {
        Definition definition = Json.MAPPER.readValue(in, Definition.class);
        if (definition == null) {
            throw JsonMappingException.from((JsonParser) null, "it holds no layout");
        }
        FlowRoutes shippedRoutes =
                shipped.isEmpty() ? new FlowRoutes(Map.of()) : shipped.get(0).routes();
        FlowLayout.Cores shippedIdentifiers =
                shipped.isEmpty() ? FlowLayout.Cores.ORDINARY : shipped.get(0).identifiers();
        FlowRoutes routes = definition.routes() == null ? shippedRoutes : new FlowRoutes(definition.routes());
        FlowLayout.Cores identifiers = Objects.requireNonNullElse(definition.identifiers(), shippedIdentifiers);
        return new TreeMap<>(definition.versions())
                .entrySet().stream()
                        .map(version -> new FlowLayout(
                                flow, version.getKey(), definition.name(), version.getValue(), routes, identifiers))
                        .toList();
    }
}
