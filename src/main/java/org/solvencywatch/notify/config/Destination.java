package org.solvencywatch.notify.config;

import org.solvencywatch.notify.sender.Sender;

/** A place to send to, under the name that the file gives it. */
public record Destination(String name, Sender sender) {

    @Override
    public String toString() {
        return name + " (" + sender.description() + ")";
    }
}
