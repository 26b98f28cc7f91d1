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
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The layouts that ship with the product, each of which a file of the same name in a folder overrides. */
public final class Catalogue {

    private static final Map<String, List<Layout>> BUILT_IN = new ConcurrentHashMap<>();

    private final @Nullable Path overrides;

    record Definition(
            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
            String name,

            @Nullable Map<String, List<String>> routes,
            Layout.@Nullable Cores identifiers,

            @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
            Map<String, List<Group>> versions) {}

    /** In a class of its own, so that opening a workspace does not wait for Jackson to load. */
    private static final class Json {
        static final ObjectMapper MAPPER = JsonMapper.builder()
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
                .build();
    }

    private Catalogue(@Nullable Path overrides) {
        this.overrides = overrides;
    }

    public static Catalogue builtIn() {
        return new Catalogue(null);
    }

    public static Catalogue overriddenFrom(Path folder) {
        return new Catalogue(folder);
    }

    /** Every known version of a flow, oldest first; none if it is not catalogued. */
    public List<Layout> versions(String flow) {
        // The name comes from a file's header and is about to become a path.
        if (!flow.matches("[DP][0-9]{4}")) {
            return List.of();
        }
        Path override = overrides == null ? null : overrides.resolve(flow + ".json");
        if (override == null || !Files.isRegularFile(override)) {
            return BUILT_IN.computeIfAbsent(flow, Catalogue::shipped);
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
    public void requireLoadable(Layout layout) {
        List<Layout> shipped = builtIn().versions(layout.flow());
        if (overrides == null || shipped.isEmpty() || shipped.contains(layout)) {
            return;
        }
        Layout original = shipped.stream()
                .filter(each -> each.version().equals(layout.version()))
                .findFirst()
                .orElse(shipped.get(shipped.size() - 1));
        Overrides.departure(layout.groups(), original.groups())
                .or(() -> Overrides.repeated(layout, original))
                .ifPresent(cause -> {
                    throw new Refusal(
                            "The layout " + overrides.resolve(layout.flow() + ".json") + " is wrong: " + cause);
                });
    }

    /** The version of a flow that we write. */
    public Layout latest(String flow) {
        List<Layout> versions = versions(flow);
        if (versions.isEmpty()) {
            throw new Refusal("There is no layout for " + flow + ".");
        }
        return versions.get(versions.size() - 1);
    }

    private static List<Layout> shipped(String flow) {
        try (InputStream in = Catalogue.class.getResourceAsStream(flow + ".json")) {
            return in == null ? List.of() : read(flow, in, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An override that says nothing of routes or identifiers keeps those that ship. */
    private static List<Layout> read(String flow, InputStream in, List<Layout> shipped) throws IOException {
        Definition definition = Json.MAPPER.readValue(in, Definition.class);
        if (definition == null) {
            throw JsonMappingException.from((JsonParser) null, "it holds no layout");
        }
        Optional<Layout> original = shipped.stream().findFirst();
        Routes routes = Optional.ofNullable(definition.routes())
                .map(Routes::new)
                .or(() -> original.map(Layout::routes))
                .orElse(new Routes(Map.of()));
        Layout.Cores identifiers = Optional.ofNullable(definition.identifiers())
                .or(() -> original.map(Layout::identifiers))
                .orElse(Layout.Cores.ORDINARY);
        return new TreeMap<>(definition.versions())
                .entrySet().stream()
                        .map(version -> new Layout(
                                flow, version.getKey(), definition.name(), version.getValue(), routes, identifiers))
                        .toList();
    }
}
