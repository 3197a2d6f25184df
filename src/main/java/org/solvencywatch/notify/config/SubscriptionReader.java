package org.solvencywatch.notify.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.desk.PortfolioName;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.notify.event.EventSelection;
import org.solvencywatch.notify.sender.WebhookSender;
import org.solvencywatch.report.names.OfficialNames;
import org.solvencywatch.wire.Topic;

/**
 * Reads one item of {@code subscriptions}.
 *
 * @param language for a subscription that names none
 */
record SubscriptionReader(List<Destination> destinations, Language language) {

    private static final List<String> KEYS =
            List.of("to", "name", "portfolio", "events", "wait", "min_priority", "sector", "language");
    private static final Duration WEBHOOK_WAIT = Duration.ofSeconds(1);
    private static final Duration DIGEST_WAIT = Duration.ofMinutes(5);
    private static final Duration LONGEST_WAIT = Duration.ofDays(7);
    private static final Pattern WAIT = Pattern.compile("([0-9]{1,9}) ?(ms|s|m|h|d)");
    private static final Map<String, ChronoUnit> UNITS = Map.of(
            "ms",
            ChronoUnit.MILLIS,
            "s",
            ChronoUnit.SECONDS,
            "m",
            ChronoUnit.MINUTES,
            "h",
            ChronoUnit.HOURS,
            "d",
            ChronoUnit.DAYS);
    private static final Pattern CHANCE = Pattern.compile("([0-9]{1,3}(?:[.,][0-9]{1,12})?) ?(%?)");

    Subscription read(ConfigNode item) throws NotifyFileException {
        item.allowOnly("a subscription", KEYS);
        Destination destination = destination(item.required("to"));
        EventSelection selection = new EventSelection(
                topics(item.optional("events")),
                portfolio(item.optional("portfolio")),
                sectors(item.optional("sector")),
                minPriority(item.optional("min_priority")));
        ConfigNode wait = item.optional("wait");
        Duration usualWait = destination.sender() instanceof WebhookSender ? WEBHOOK_WAIT : DIGEST_WAIT;
        ConfigNode words = item.optional("language");
        return new Subscription(
                destination.name() + "-" + name(item.optional("name"), selection),
                destination,
                selection,
                wait == null ? usualWait : duration(wait),
                words == null ? language : words.choice(List.of(Language.values()), Language::toString));
    }

    private Destination destination(ConfigNode to) throws NotifyFileException {
        String name = to.text();
        return destinations.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> to.wrongValue("one of the destinations ("
                        + destinations.stream().map(Destination::name).collect(joining(", ")) + ")"));
    }

    /** Offsets are stored under the name, so a change to how it is derived would make every subscription a new one. */
    private static String name(@Nullable ConfigNode given, EventSelection selection) throws NotifyFileException {
        if (given == null) {
            String selected = String.join(
                    "/",
                    selection.topics().stream().map(Topic::suffix).collect(joining(",")),
                    Objects.toString(selection.portfolio(), ""),
                    String.join(",", selection.sectors()),
                    BigDecimal.valueOf(selection.minPriority())
                            .stripTrailingZeros()
                            .toPlainString());
            return UUID.nameUUIDFromBytes(selected.getBytes(UTF_8)).toString().substring(0, 8);
        }
        if (!DestinationReader.NAME.matcher(given.text()).matches()) {
            throw given.wrongValue(DestinationReader.NAME_RULE);
        }
        return given.text();
    }

    private static List<Topic> topics(@Nullable ConfigNode events) throws NotifyFileException {
        return events == null
                ? List.of(Topic.ALERTS)
                : choices(events, List.of(Topic.ALERTS, Topic.WARNINGS), Topic::suffix);
    }

    private static List<String> sectors(@Nullable ConfigNode sector) throws NotifyFileException {
        return sector == null ? List.of() : choices(sector, OfficialNames.SECTIONS, section -> section);
    }

    private static <T> List<T> choices(ConfigNode setting, List<T> all, Function<T, String> name)
            throws NotifyFileException {
        List<T> chosen = new ArrayList<>();
        for (ConfigNode item : setting.oneOrMore()) {
            chosen.add(item.choice(all, name));
        }
        return chosen;
    }

    private static @Nullable PortfolioName portfolio(@Nullable ConfigNode name) throws NotifyFileException {
        if (name != null && !PortfolioName.isWellFormed(name.text())) {
            throw name.error(PortfolioName.RULE.in(Language.EN));
        }
        return name == null ? null : new PortfolioName(name.text());
    }

    private static double minPriority(@Nullable ConfigNode setting) throws NotifyFileException {
        if (setting == null) {
            return 0;
        }
        Matcher written = CHANCE.matcher(setting.text());
        double chance = written.matches()
                ? new BigDecimal(written.group(1).replace(',', '.'))
                        .movePointLeft(written.group(2).isEmpty() ? 0 : 2)
                        .doubleValue()
                : Double.NaN;
        if (!(chance < 1)) {
            throw setting.wrongValue("a chance under 100%, such as 2% or 0.02");
        }
        return chance;
    }

    private static Duration duration(ConfigNode wait) throws NotifyFileException {
        Matcher written = WAIT.matcher(wait.text());
        Duration time = written.matches()
                ? Duration.of(Long.parseLong(written.group(1)), requireNonNull(UNITS.get(written.group(2))))
                : null;
        if (time == null || time.compareTo(LONGEST_WAIT) > 0) {
            throw wait.wrongValue("a time such as 30s, 5m, 2h or 1d, up to 7d");
        }
        return time;
    }
}
