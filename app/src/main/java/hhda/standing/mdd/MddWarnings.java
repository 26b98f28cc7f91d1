package hhda.standing.mdd;

import hhda.exchange.FileFinding;
import hhda.exchange.FileLoad;
import hhda.market.Words;
import hhda.standing.importing.TableImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The warnings from applying one MDD file to standing data. */
final class MddWarnings {
    enum Kind {
        OLD_MDD,
        NO_VERSION,
        NOT_IN_SET,
        NOT_HELD,
        CLOCK_CHANGE,
        NEW_MEASUREMENT_CLASS,
        /** Its key is {@link hhda.standing.importing.TableImporter#TO_IMPORT}. */
        TO_IMPORT
    }

    /** As findings name them. */
    static final Set<String> KINDS = Stream.of(Kind.values()).map(Words::key).collect(Collectors.toUnmodifiableSet());

    private final List<FileFinding> findings = new ArrayList<>();

    void add(Kind kind, @Nullable Long line, String message) {
        findings.add(new FileFinding(FileFinding.Severity.WARNING, Words.key(kind), line, null, message));
    }

    List<FileFinding> findings() {
        return findings;
    }

    boolean asksForImport() {
        return findings.stream().anyMatch(finding -> finding.kind().equals(TableImporter.TO_IMPORT));
    }

    void reportTo(FileLoad load) {
        findings.forEach(finding -> load.warning(finding.kind(), finding.line(), null, finding.message()));
    }
}
