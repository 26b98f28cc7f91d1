package hhda.workspace;

/** Whether an open workspace can be changed at all, whatever the user's role. */
enum WorkspaceAccess {
    READ_WRITE,
    /** The user asked for that, or opened a backup. */
    READ_ONLY,
    /** This account cannot write in the workspace's folder. */
    READ_ONLY_FOLDER;

    static WorkspaceAccess of(boolean readOnlyAsked, boolean writable) {
        if (!writable) {
            return READ_ONLY_FOLDER;
        }
        return readOnlyAsked ? READ_ONLY : READ_WRITE;
    }
}
