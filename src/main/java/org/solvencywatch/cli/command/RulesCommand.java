package org.solvencywatch.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.analysis.banktables.BankTables;
import org.solvencywatch.analysis.banktables.BuiltInBankTables;
import org.solvencywatch.analysis.priority.file.ModelFileReader;
import org.solvencywatch.analysis.rules.Rule;
import org.solvencywatch.analysis.rules.Rules;
import org.solvencywatch.cli.option.RulesOption;
import org.solvencywatch.cli.settings.CommandContext;
import org.solvencywatch.cli.settings.PropertiesFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks a rules file without starting anything. */
@Command(name = "rules", description = "Checks a rules file, and prints every rule in force as one.")
public final class RulesCommand implements Subcommand {
    @Mixin
    RulesOption rules;

    @Option(
            names = "--bank-tables",
            description = "Print the central bank's tables in force instead, as a file to change.")
    boolean bankTables;

    @Override
    public int run(CommandContext context) {
        Rules inForce = rules.load();
        if (bankTables) {
            context.terminal()
                    .print(
                            rules.bankTables == null
                                    ? BuiltInBankTables.FILE
                                    : inForce.bankTables().canonical());
            return ExitCode.OK;
        }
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
        context.terminal().print("\n# A changed file from 'rules --bank-tables', in place of the built-in tables\n");
        context.terminal().print(pathRule(BankTables.RULE, rules.bankTables, "nbu-351.txt"));
        context.terminal().print("\n# A file from 'backtest --fit', in place of the built-in priority model\n");
        context.terminal().print(pathRule(ModelFileReader.RULE, rules.model, "priority.model"));
        return ExitCode.OK;
    }

    private static String pathRule(String key, @Nullable Path path, String example) {
        return path == null
                ? "# " + key + " = " + example + "\n"
                : key + " = " + PropertiesFile.escaped(path.toAbsolutePath().toString()) + "\n";
    }
}
