package org.solvencywatch.notify.config;

import java.util.List;

/** A checked notifications file. */
public record NotifyConfig(List<Destination> destinations, List<Subscription> subscriptions) {

    public static final NotifyConfig NONE = new NotifyConfig(List.of(), List.of());
}
