package hhda.report.table;

/** A value that programs know by its key and people by its title. */
public record KeyedLabel(String key, String title) {
    @Override
    public String toString() {
        return key;
    }
}
