package org.solvencywatch.cli.option;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.batch.FilingLoader;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.UsageException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Period;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.state.OfflineHistories;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose the filings that a case or a plan file starts from. */
public final class CompanyFilingsOptions {
    @Option(names = "--company", paramLabel = "CODE", description = "Whose filings to use, where there are several.")
    @Nullable
    String company;

    @Option(
            names = "--as-of",
            paramLabel = "PERIOD",
            converter = PeriodConverter.class,
            description = "Use nothing filed for a later period.")
    @Nullable
    Period asOf;

    @Mixin
    TableOptions tables;

    /** Null where the flag is not given. */
    public @Nullable CompanyId named() {
        return tables.readOptions(company).company();
    }

    /** Reads the wanted companies' filings. The loader has the closing count. */
    public FilingLoader readInto(
            OfflineHistories histories,
            List<Path> paths,
            Predicate<CompanyId> wanted,
            CommandContext context,
            Language language) {
        InputPaths.requireAny(paths);
        FilingLoader loader = new FilingLoader(
                new FilingLoader.Request(paths, tables.readOptions(company), null, context.clock(), language),
                context.terminal(),
                (sent, filing) -> {
                    if (wanted.test(filing.company())) {
                        histories.addUpTo(requireNonNullElse(asOf, filing.period()), filing);
                    }
                });
        loader.readAll();
        return loader;
    }

    /** The company that the flag names, or else the only one that was read. It must have a balance. */
    public CompanyId chosen(OfflineHistories histories, Rules rules) {
        CompanyId named = named();
        List<CompanyId> all = named == null ? histories.companies() : List.of(named);
        if (all.size() > 1) {
            throw new UsageException(
                    "the filings are of " + NumberText.count(all.size()) + " companies; name one with --company");
        }
        if (all.isEmpty() || histories.history(all.get(0), rules).latestWithBalance() == null) {
            throw new UsageException("the filings hold no balance" + (company == null ? "" : " of " + company)
                    + (asOf == null ? "" : " up to " + asOf));
        }
        return all.get(0);
    }
}
