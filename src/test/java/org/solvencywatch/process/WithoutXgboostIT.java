package org.solvencywatch.process;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.JarProcess;

/** The packaged jar on a machine where XGBoost's native library does not load. */
class WithoutXgboostIT {
    @TempDir
    Path folder;

    private CommandResult run(String command) throws Exception {
        List<String> launch =
                JarProcess.jar(List.of("-XX:TieredStopAtLevel=1", "-Dxgboostruntime.native.xgboost4j=/absent"));
        try (JarProcess process = new JarProcess(folder, Map.of(), launch, command.split(" ", -1))) {
            return new CommandResult(process.exitCode(), process.out(), process.err());
        }
    }

    @Test
    void treesStillScoreAndAFitSaysWhatToInstall() throws Exception {
        Files.writeString(
                folder.resolve("filings.csv"),
                IntStream.rangeClosed(1, 40)
                        .mapToObj(i -> i + ",2022,100," + i + "," + (100 - i))
                        .collect(joining("\n", "edrpou,year,1165,1615,1420\n", "")));
        Files.writeString(
                folder.resolve("cases.csv"),
                IntStream.rangeClosed(26, 40)
                        .mapToObj(i -> i + ",2024-06-30")
                        .collect(joining("\n", "edrpou,date\n", "")));
        String backtest = "backtest filings.csv --outcomes cases.csv --as-of 2022Q4 --fit own.model";

        CommandResult refused = run(backtest + " --fit-form trees");
        assertThat(refused.code()).isEqualTo(3);
        assertThat(refused.err()).contains("trees cannot be fitted", "libgomp1").hasLineCount(1);
        assertThat(folder.resolve("own.model")).doesNotExist();

        CommandResult fitted = run(backtest);
        assertThat(fitted.code()).isZero();
        assertThat(fitted.err()).contains("Only the logistic form is refitted", "libgomp1");
        assertThat(fitted.out()).containsPattern("\n +Priority in force +\\d");
        assertThat(folder.resolve("own.model")).content().contains("form = logistic");
    }
}
