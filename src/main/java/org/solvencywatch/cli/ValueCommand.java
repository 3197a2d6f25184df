package org.solvencywatch.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.analysis.words.Numbers;
import org.solvencywatch.files.Entry;
import org.solvencywatch.files.Hints;
import org.solvencywatch.files.Unreadable;
import org.solvencywatch.files.YamlFile;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Excerpt;
import org.solvencywatch.filing.Period;
import org.solvencywatch.monitor.Assessment;
import org.solvencywatch.state.Archive;
import org.solvencywatch.valuation.Valuation;
import org.solvencywatch.valuation.ValuationJson;
import org.solvencywatch.valuation.ValuationText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Values a company from a case file. */
@Command(
        name = "value",
        description = "Values a company, and what its creditors would get, by each method that a case file allows.")
final class ValueCommand implements Action {
    @Parameters(index = "0", paramLabel = "CASE", description = "A YAML or JSON file, such as docs/example-case.yaml.")
    Path file;

    @Parameters(index = "1..*", paramLabel = "PATH", description = "The company's filings, to start from.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--company", paramLabel = "CODE", description = "Whose filings to use, where there are several.")
    @Nullable
    String company;

    @Option(
            names = "--as-of",
            paramLabel = "PERIOD",
            converter = PeriodFlag.class,
            description = "Use nothing filed for a later period.")
    @Nullable
    Period asOf;

    @Mixin
    TableOptions tables;

    @Mixin
    ReportFormat format;

    @Mixin
    RulesOption rules;

    @Mixin
    LanguageOption words;

    @Override
    public int run(Main main) {
        Rules inForce = rules.load();
        Intake.requireAny(List.of(file));
        Entry content;
        try {
            content = YamlFile.read(file);
        } catch (Unreadable e) {
            main.terminal.say(Excerpt.oneLine(file + ": refused: " + e.getMessage()));
            return Exit.SOME_REFUSED;
        }
        Archive archive = new Archive();
        int code = paths.isEmpty() ? Exit.OK : read(archive, main.terminal);
        Valuation valuation = new Valuation(content, paths.isEmpty() ? null : latestBalance(archive, inForce));
        valuation
                .mistakes()
                .forEach(each -> main.terminal.say(
                        Excerpt.oneLine(file + " line " + each.line() + ": refused: " + each.cause())));
        main.terminal.print(format.of(
                () -> ValuationText.of(valuation, words.language), () -> ValuationJson.of(valuation, words.language)));
        if (!valuation.hasResults()) {
            main.terminal.say(Excerpt.oneLine(file + ": no method could be worked out"));
        }
        return valuation.mistakes().isEmpty() && valuation.hasResults() ? code : Exit.SOME_REFUSED;
    }

    private int read(Archive archive, Terminal terminal) {
        Intake.requireAny(paths);
        Hints hints = tables.hints(company);
        CompanyId only = hints.company();
        Intake intake = new Intake(new Intake.Order(paths, hints, null), terminal, (sent, filing) -> {
            if (only == null || only.equals(filing.company())) {
                archive.addUpTo(Objects.requireNonNullElse(asOf, filing.period()), filing);
            }
        });
        intake.readAll();
        return intake.close();
    }

    private Assessment latestBalance(Archive archive, Rules inForce) {
        if (archive.companies().size() > 1) {
            throw new WrongCall("the filings are of "
                    + Numbers.count(archive.companies().size()) + " companies; name one with --company");
        }
        return archive.companies().stream()
                .flatMap(only -> archive.dossier(only, inForce).all().stream())
                .filter(each -> each.verdict() != null)
                .reduce((older, newer) -> newer)
                .orElseThrow(() -> new WrongCall("the filings hold no balance"
                        + (company == null ? "" : " of " + company) + (asOf == null ? "" : " up to " + asOf)));
    }
}
