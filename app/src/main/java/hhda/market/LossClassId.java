package hhda.market;

/** A line loss factor class, written {@code LOND/771}. Distributors reuse ids, so only a date makes it one class. */
public record LossClassId(ParticipantId distributor, String id) implements Comparable<LossClassId> {
    public LossClassId {
        // Some systems pad ids with zeros; MDD never does.
        id = unpadded(id);
    }

    public static String unpadded(String id) {
        int start = 0;
        while (start < id.length() - 1 && id.charAt(start) == '0') {
            start++;
        }
        return id.substring(start);
    }

    public static LossClassId parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            throw new Refusal("'" + text + "' is not a loss factor class: write it as LOND/771.");
        }
        return new LossClassId(new ParticipantId(text.substring(0, slash)), text.substring(slash + 1));
    }

    @Override
    public int compareTo(LossClassId other) {
        int order = distributor.compareTo(other.distributor);
        return order != 0 ? order : id.compareTo(other.id);
    }

    @Override
    public String toString() {
        return distributor + "/" + id;
    }
}
