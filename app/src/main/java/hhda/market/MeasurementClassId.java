package hhda.market;

/** A measurement class's id, such as C. Standing data says whether it is a real one. */
public record MeasurementClassId(String text) implements Identifier {
    @Override
    public String toString() {
        return text;
    }
}
