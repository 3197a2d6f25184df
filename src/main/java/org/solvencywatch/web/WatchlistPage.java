package org.solvencywatch.web;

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
import org.solvencywatch.analysis.level.Level;
import org.solvencywatch.analysis.level.Standing;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.signals.Signals;
import org.solvencywatch.analysis.words.Text;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Period;
import org.solvencywatch.view.Filter;
import org.solvencywatch.view.Listing;
import org.solvencywatch.view.Size;
import org.solvencywatch.view.Slice;
import org.solvencywatch.view.View;

/**
 * The filters, and a page of the companies that pass them.
 *
 * @param codes as they were pasted
 * @param missing those of them that gave no company
 */
public record WatchlistPage(
        Filter filter,
        String codes,
        List<String> missing,
        Slice<Listing> companies,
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

        /** An address can choose several, and the menu then offers them as one. */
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

    static WatchlistPage of(View view, Params params) {
        WatchlistQuery query = WatchlistQuery.of(params);
        return new WatchlistPage(
                query.filter(),
                params.text("codes"),
                Stream.concat(query.malformed().stream(), view.watchlist().missing(query.filter()).stream())
                        .toList(),
                view.watchlist().page(query.filter(), params.window()),
                view.totals().periods(),
                view.rules());
    }

    public List<Menu> menus() {
        Text any = Text.of("Any", "Усі");
        return Stream.of(
                        Menu.of(
                                        "standing",
                                        Text.of("Standing", "Стан"),
                                        any,
                                        List.of(Standing.values()),
                                        Names::of,
                                        filter.standings())
                                .withSeveral(new LinkedHashSet<>(
                                        List.of(Standing.CRITICAL.name(), Standing.SUPERCRITICAL.name()))),
                        Menu.of(
                                "level",
                                Text.of("Level", "Рівень"),
                                any,
                                List.of(Level.values()),
                                Names::of,
                                filter.levels()),
                        Menu.of(
                                "sector",
                                Text.of("Sector", "Галузь"),
                                any,
                                Names.SECTIONS,
                                Names::section,
                                filter.sections()),
                        Menu.of(
                                "size",
                                Text.of("Size, by assets", "Розмір, за активами"),
                                any,
                                List.of(Size.values()),
                                Names::of,
                                filter.sizes()),
                        Menu.of(
                                "period",
                                Text.of("Period", "Період"),
                                Text.of("Latest", "Останній"),
                                periods,
                                Names::of,
                                Stream.ofNullable(filter.period()).toList()),
                        Menu.of(
                                "signal",
                                Text.of("Signal", "Сигнал"),
                                any,
                                WatchlistQuery.SIGNALS,
                                code -> Signals.named(code).name(),
                                filter.signals()))
                .map(menu -> menu.withSeveral(menu.chosen()))
                .toList();
    }

    public Address addressOf(Listing row) {
        Address company = Address.company(row.company());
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
                        .map(code -> Excerpt.cut(code, CompanyId.MAX_LENGTH))
                        .collect(joining(", ")),
                missing.size() > MISSING_SHOWN ? ", …" : ".");
    }
}
