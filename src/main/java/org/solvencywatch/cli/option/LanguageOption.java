package org.solvencywatch.cli.option;

import org.solvencywatch.i18n.Language;
import picocli.CommandLine.Option;

/** The {@code --lang} flag. */
public final class LanguageOption {
    @Option(
            names = "--lang",
            paramLabel = "LANG",
            description = "The language of alerts, warnings, reports and refusals: ${COMPLETION-CANDIDATES}.")
    public Language language = Language.EN;
}
