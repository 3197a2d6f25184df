package org.solvencywatch.cli;

import org.solvencywatch.analysis.words.Language;
import picocli.CommandLine.Option;

/** The flag that chooses the language of words. */
final class LanguageOption {
    @Option(
            names = "--lang",
            paramLabel = "LANG",
            description = "The language of alerts, warnings and reports: ${COMPLETION-CANDIDATES}.")
    Language language = Language.EN;
}
