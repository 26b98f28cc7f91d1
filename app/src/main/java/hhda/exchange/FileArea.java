package hhda.exchange;

/** HH 2.4.1: the four areas that a received file can be in. Areas are states in the database, so a move is atomic. */
public enum FileArea {
    RECEIPT,
    VALID,
    ERROR,
    CORRUPT
}
