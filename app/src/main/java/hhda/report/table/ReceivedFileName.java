package hhda.report.table;

/** A received file's name, which the window can follow to the file. */
public record ReceivedFileName(long id, String name) {
    @Override
    public String toString() {
        return name;
    }
}
