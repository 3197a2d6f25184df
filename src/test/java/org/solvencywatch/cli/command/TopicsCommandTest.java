package org.solvencywatch.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solvencywatch.testing.CommandResult;
import org.solvencywatch.testing.TestJson;

class TopicsCommandTest {
    @TempDir
    Path folder;

    @Test
    void aFlagBeatsAVariableWhichBeatsTheFileAndATopicsOwnSettingBeatsOneForAll() throws Exception {
        Path file = Files.writeString(folder.resolve("settings"), """
                topic.all.min.insync.replicas = 2
                topic.filings.partitions = 12
                topic.sectors-changelog.segment.ms = 1
                topic.alerts.replication.factor = 1
                kafka.replication.factor = 3
                kafka.topic.min.cleanable.dirty.ratio = 0.1
                """);
        List<JsonNode> topics = CommandResult.of(
                        Map.of(
                                "SOLVENCY_TOPIC_SECTORS_CHANGELOG_SEGMENT_MS",
                                "2",
                                "SOLVENCY_TOPIC_ALERTS_REPLICATION_FACTOR",
                                "2",
                                "SOLVENCY_TOPIC_PREFIX",
                                "risk"),
                        "topics",
                        "--format=jsonl",
                        "--settings",
                        file,
                        "--partitions=6",
                        "--topic-setting=alerts.replication.factor=5",
                        "--topic-setting=sectors.min.insync.replicas=")
                .events();
        assertThat(TestJson.fields(topics, "name", "partitions", "replication_factor"))
                .containsExactly(
                        "risk.filings 12 3",
                        "risk.assessments 6 3",
                        "risk.alerts 6 5",
                        "risk.warnings 6 3",
                        "risk.sectors 1 3",
                        "risk.rejected 6 3",
                        "risk.totals 1 3",
                        "risk.actions 1 3",
                        "risk-watch-history-changelog 12 3",
                        "risk-watch-by-company-repartition 12 3",
                        "risk-watch-sectors-changelog 1 3",
                        "risk-watch-by-section-repartition 1 3");
        assertThat(topics.get(4).get("settings").fieldNames())
                .toIterable()
                .containsExactly("cleanup.policy", "compression.type", "segment.bytes");
        assertThat(topics.get(10).get("settings").toString().replace("\"", ""))
                .isEqualTo(
                        "{cleanup.policy:compact,message.timestamp.type:CreateTime,min.cleanable.dirty.ratio:0.1,min.insync.replicas:2,segment.ms:2}");
    }

    @Test
    void theTableHasARowForEachTopic() {
        assertThat(CommandResult.run("topics").out())
                .hasLineCount(13)
                .containsPattern("solvency.totals +1 +default +cleanup.policy=compact compression.type=uncompressed");
    }

    @Test
    void theScriptGivesTheToolEachValueAsOneWord() throws Exception {
        String odd = "it's $(touch run) `x`";
        Path script = Files.writeString(
                folder.resolve("create.sh"),
                CommandResult.run("topics", "--script", "--topic-setting", "filings.note=" + odd)
                        .out());
        Files.writeString(folder.resolve("kafka-topics.sh"), "#!/bin/sh\nprintf '%s|' \"$@\"; echo\n")
                .toFile()
                .setExecutable(true);
        ProcessBuilder shell = new ProcessBuilder("/bin/sh", script.toString(), "--command-config", "my file")
                .directory(folder.toFile());
        shell.environment().put("PATH", folder.toString());
        assertThat(new String(shell.start().getInputStream().readAllBytes(), UTF_8))
                .hasLineCount(12)
                .startsWith(
                        "--bootstrap-server|127.0.0.1:9092|--create|--if-not-exists|--topic|solvency.filings|--partitions|4|")
                .contains("|--config|note=" + odd + "|", "|--command-config|my file|\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            retention.ms=1                  | is not TOPIC.SETTING; the topics are all, filings
            alerts.=1                       | is not TOPIC.SETTING
            alerts.retention.ms             | give TOPIC.KEY=VALUE
            alerts.partitions=many          | is not a number from 1 to 1000
            all.replication.factor=0        | is not a number from 1 to 1000
            history-changelog.partitions=3  | --partitions is for them all
            all.cleanup.policy=delete       | a changelog must be compact
            history-changelog.cleanup.policy= | a changelog must be compact
            """)
    void aWrongSettingIsAUsageError(String setting, String words) {
        CommandResult result = CommandResult.run("topics", "--topic-setting", setting);
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains(words);
    }
}
