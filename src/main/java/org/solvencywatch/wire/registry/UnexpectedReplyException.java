package org.solvencywatch.wire.registry;

/** The registry answered with neither a schema nor "not found". The fault may be its own, or that one schema's. */
final class UnexpectedReplyException extends Exception {
    private final transient RegistryReply reply;

    UnexpectedReplyException(RegistryReply reply, String doing) {
        super(reply.describe(doing), null, false, false);
        this.reply = reply;
    }

    RegistryReply reply() {
        return reply;
    }
}
