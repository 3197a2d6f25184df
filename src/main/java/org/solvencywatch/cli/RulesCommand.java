package org.solvencywatch.cli;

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
        for (Rules.Setting rule : inForce.settings()) {
            main.terminal.print("\n# " + rule.meaning() + "\n" + rule.key() + " = " + rule.value() + "\n");
        }
        return Exit.OK;
    }
}
