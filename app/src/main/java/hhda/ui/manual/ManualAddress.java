package hhda.ui.manual;

import java.net.URI;
import java.util.Objects;
import java.util.Optional;

/** A file of the manual, by its path in the repository, and a heading's anchor in it or else nothing. */
record ManualAddress(String path, String anchor) {
    static final ManualAddress HOME = new ManualAddress("README.md", "");

    /** Where a link written in this file leads, unless that is out on the web. */
    Optional<ManualAddress> resolve(String link) {
        URI target = URI.create(link);
        if (target.isAbsolute()) {
            return Optional.empty();
        }
        return Optional.of(new ManualAddress(
                target.getPath().isEmpty()
                        ? path
                        : URI.create(path).resolve(target).getPath(),
                Objects.requireNonNullElse(target.getFragment(), "")));
    }

    boolean isPage() {
        return path.endsWith(".md");
    }

    String resource() {
        return "/manual/" + path;
    }
}
