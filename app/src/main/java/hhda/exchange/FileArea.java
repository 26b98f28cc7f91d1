package hhda.exchange;

/** Where a received file is. Areas are states in the database, so a move is atomic. */
public enum FileArea {
    RECEIPT,
    VALID,
    ERROR,
    CORRUPT
}
