package org.solvencywatch.cli.command;

import org.solvencywatch.analysis.priority.file.ModelFileReader;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.cli.option.RulesOption;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.PropertiesFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Checks a rules file without starting anything. */
@Command(name = "rules", description = "Checks a rules file, and prints every rule in force as one.")
public final class RulesCommand implements Subcommand {
    @Mixin
    RulesOption rules;

    @Override
    public int run(CommandContext context) {
        Rules inForce = rules.load();
        context.terminal().print("# rules_version " + inForce.version() + "\n");
        for (Rule rule : inForce.declared()) {
            context.terminal().print("\n# " + rule.meaning() + "\n");
            inForce.settingsOf(rule)
                    .forEach(setting -> context.terminal().print(setting.key() + " = " + setting.text() + "\n"));
            if (rule.variants() != null) {
                context.terminal()
                        .print("# " + rule.key() + "." + rule.variants().example() + " = " + rule.defaultValue()
                                + "\n");
            }
        }
        context.terminal().print("\n# A file from 'backtest --fit', in place of the built-in priority model\n");
        context.terminal()
                .print(
                        rules.model == null
                                ? "# " + ModelFileReader.RULE + " = priority.model\n"
                                : ModelFileReader.RULE + " = "
                                        + PropertiesFile.escaped(
                                                rules.model.toAbsolutePath().toString()) + "\n");
        return ExitCode.OK;
    }
}
