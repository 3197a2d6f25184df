package org.solvencywatch.web.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solvencywatch.analysis.i18n.Text;
import org.solvencywatch.analysis.insolvency.Level;
import org.solvencywatch.analysis.insolvency.Standing;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.readmodel.query.WatchlistFilter;
import org.solvencywatch.readmodel.store.SizeBand;
import org.solvencywatch.readmodel.store.WatchlistRow;
import org.solvencywatch.web.shared.ConsoleUrl;
import org.solvencywatch.web.shared.DisplayNames;
import org.solvencywatch.web.shared.RequestParams;
import org.solvencywatch.web.shared.WatchlistRequest;

/** The model of the watchlist page: the filters, the pasted codes and those not found, and the companies. */
public record WatchlistPage(
        WatchlistFilter filter,
        String codes,
        List<String> missing,
        ResultPage<WatchlistRow> companies,
        List<Period> periods,
        Rules rules) {
    private static final int MISSING_SHOWN = 200;

    /** One filter of the form. */
    public record Menu(String name, Text label, Text any, Map<String, Text> options, Set<String> chosen) {
        static <T> Menu of(
                String name, Text label, Text any, List<T> options, Function<T, Text> words, Collection<T> chosen) {
            Map<String, Text> named = new LinkedHashMap<>();
            Stream.concat(options.stream(), chosen.stream())
                    .forEach(option -> named.put(option.toString(), words.apply(option)));
            return new Menu(
                    name,
                    label,
                    any,
                    named,
                    chosen.stream().map(Object::toString).collect(Collectors.toCollection(LinkedHashSet::new)));
        }

        /** A URL can choose several values, and the menu then offers them as one option. */
        Menu withSeveral(Set<String> several) {
            Map<String, Text> more = new LinkedHashMap<>(options);
            more.put(
                    String.join(",", several),
                    Text.join(
                            Text.of(" or ", " або "),
                            several.stream()
                                    .map(each -> requireNonNull(options.get(each)))
                                    .toList()));
            return several.size() < 2 ? this : new Menu(name, label, any, more, chosen);
        }

        public String value() {
            return String.join(",", chosen);
        }
    }

    static WatchlistPage of(ReadModel readModel, RequestParams params) {
        WatchlistRequest query = WatchlistRequest.of(params);
        return new WatchlistPage(
                query.filter(),
                params.text("codes"),
                Stream.concat(query.malformed().stream(), readModel.watchlist().missing(query.filter()).stream())
                        .toList(),
                readModel.watchlist().page(query.filter(), params.pageRequest()),
                readModel.totals().periods(),
                readModel.rules());
    }

    public List<Menu> menus() {
        Text any = Text.of("Any", "Усі");
        return Stream.of(
                        Menu.of(
                                        "standing",
                                        Text.of("Standing", "Стан"),
                                        any,
                                        List.of(Standing.values()),
                                        DisplayNames::of,
                                        filter.standings())
                                .withSeveral(new LinkedHashSet<>(
                                        List.of(Standing.CRITICAL.name(), Standing.SUPERCRITICAL.name()))),
                        Menu.of(
                                "level",
                                Text.of("Level", "Рівень"),
                                any,
                                List.of(Level.values()),
                                DisplayNames::of,
                                filter.levels()),
                        Menu.of(
                                "sector",
                                Text.of("Sector", "Галузь"),
                                any,
                                DisplayNames.SECTIONS,
                                DisplayNames::section,
                                filter.sections()),
                        Menu.of(
                                "size",
                                Text.of("Size, by assets", "Розмір, за активами"),
                                any,
                                List.of(SizeBand.values()),
                                DisplayNames::of,
                                filter.sizes()),
                        Menu.of(
                                "period",
                                Text.of("Period", "Період"),
                                Text.of("Latest", "Останній"),
                                periods,
                                DisplayNames::of,
                                Stream.ofNullable(filter.period()).toList()),
                        Menu.of(
                                "signal",
                                Text.of("Signal", "Сигнал"),
                                any,
                                WatchlistRequest.SIGNALS,
                                DisplayNames::signal,
                                filter.signals()))
                .map(menu -> menu.withSeveral(menu.chosen()))
                .toList();
    }

    public ConsoleUrl addressOf(WatchlistRow row) {
        ConsoleUrl company = ConsoleUrl.company(row.company());
        return filter.period() == null ? company : company.with("period", filter.period());
    }

    public Text missingCodes() {
        return Text.of(
                "No report{} for {} of your codes: {}{}",
                "Немає звіту{} для {} з ваших кодів: {}{}",
                filter.period() == null ? Text.NONE : Text.of(" of {}", " за {}", filter.period()),
                missing.size(),
                missing.stream()
                        .limit(MISSING_SHOWN)
                        .map(code -> SafeText.cut(code, CompanyId.MAX_LENGTH))
                        .collect(joining(", ")),
                missing.size() > MISSING_SHOWN ? ", …" : ".");
    }
}
