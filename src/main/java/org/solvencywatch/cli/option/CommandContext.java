package org.solvencywatch.cli.option;

import java.time.Clock;
import java.util.Map;
import org.solvencywatch.report.Terminal;
import org.solvencywatch.service.SecretMasker;

/** What every subcommand gets from Main. The Kafka properties are from variables and the settings file. */
public record CommandContext(
        Terminal terminal,
        SecretMasker secrets,
        Map<String, String> kafkaProperties,
        Map<String, String> environment,
        Clock clock) {}
