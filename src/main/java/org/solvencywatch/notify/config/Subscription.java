package org.solvencywatch.notify.config;

import java.time.Duration;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.notify.event.EventSelection;

/**
 * Which events go to a destination, and how.
 *
 * @param id names its place in the topics; the same for as long as it is the same subscription
 * @param gatherFor the file's {@code wait}
 */
public record Subscription(
        String id, Destination destination, EventSelection selection, Duration gatherFor, Language language) {}
