package hhda.exchange;

/** Where a received file is. Areas are states in the database, so a move is atomic. */
public enum Area {
    RECEIPT,
    VALID,
    ERROR,
    CORRUPT
}
