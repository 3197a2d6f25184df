package org.solvencywatch.cli.settings;

import java.time.Clock;
import java.util.Map;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.service.SecretMasker;

/** What every subcommand gets from Main. The Kafka properties and topic settings are from variables and the settings file. */
public record CommandContext(
        Terminal terminal,
        SecretMasker secrets,
        Map<String, String> kafkaProperties,
        Map<String, String> topicSettings,
        Map<String, String> environment,
        Clock clock) {}
