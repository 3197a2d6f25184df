package org.solvencywatch.cli;

import org.solvencywatch.analysis.priority.ModelFile;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Checks a rules file without starting anything. */
@Command(name = "rules", description = "Checks a rules file, and prints every rule in force as one.")
final class RulesCommand implements Action {
    @Mixin
    RulesOption rules;

    @Override
    public int run(Main main) {
        Rules inForce = rules.load();
        main.terminal.print("# rules_version " + inForce.version() + "\n");
        for (Rule rule : inForce.declared()) {
            main.terminal.print("\n# " + rule.meaning() + "\n");
            inForce.settingsOf(rule)
                    .forEach(setting -> main.terminal.print(setting.key() + " = " + setting.text() + "\n"));
            if (rule.variants() != null) {
                main.terminal.print(
                        "# " + rule.key() + "." + rule.variants().example() + " = " + rule.fallback() + "\n");
            }
        }
        main.terminal.print("\n# A file from 'backtest --fit', in place of the built-in priority model\n");
        main.terminal.print(
                rules.model == null
                        ? "# " + ModelFile.RULE + " = priority.properties\n"
                        : ModelFile.RULE + " = "
                                + PropertiesFile.escaped(
                                        rules.model.toAbsolutePath().toString()) + "\n");
        return Exit.OK;
    }
}
