package org.solvencywatch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.rolling.FixedWindowRollingPolicy;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import ch.qos.logback.core.util.FileSize;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The service's own log always reaches the terminal. That of Kafka and other libraries does so only when wanted. */
final class Logging {
    private static final String OWN = "org.solvencywatch";

    private Logging() {}

    static void toTerminal(Terminal terminal, org.slf4j.event.@Nullable Level libraries, Secrets secrets) {
        LoggerContext context = context();
        // A reset would pass through DEBUG, and let a line slip in from a thread that is already running.
        root().setLevel(libraries == null ? Level.OFF : Level.convertAnSLF4JLevel(libraries));
        context.getLoggerList().forEach(Logger::detachAndStopAllAppenders);
        PatternLayout layout = layout(secrets);
        Appender<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                terminal.say(layout.doLayout(event).stripTrailing());
            }
        };
        appender.setContext(context);
        appender.start();
        root().addAppender(appender);
        Logger own = context.getLogger(OWN);
        own.setLevel(Level.INFO);
        own.setAdditive(false);
        own.addAppender(appender);
        // At its finer levels Jetty prints whole requests, headers and all.
        context.getLogger("org.eclipse.jetty").setLevel(Level.ERROR);
    }

    /** With a cluster, the clients' warnings are an operator's first clue. */
    static void showLibraryWarnings() {
        if (root().getLevel().equals(Level.OFF)) {
            root().setLevel(Level.WARN);
        }
    }

    /** The embedded broker warns of much that is normal, so its log goes to a file unless it was asked for. */
    static void librariesToFile(Path file, Secrets secrets) {
        if (!root().getLevel().equals(Level.OFF)) {
            return;
        }
        RollingFileAppender<ILoggingEvent> appender = new RollingFileAppender<>();
        appender.setContext(context());
        appender.setFile(file.toString());
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setCharset(UTF_8);
        encoder.setLayout(layout(secrets));
        appender.setEncoder(encoder);
        FixedWindowRollingPolicy rolling = new FixedWindowRollingPolicy();
        rolling.setContext(context());
        rolling.setParent(appender);
        rolling.setFileNamePattern(file.toString().replaceAll("[%()]", "\\\\$0") + ".%i");
        rolling.setMaxIndex(2);
        rolling.start();
        SizeBasedTriggeringPolicy<ILoggingEvent> trigger = new SizeBasedTriggeringPolicy<>();
        trigger.setMaxFileSize(FileSize.valueOf("10MB"));
        trigger.start();
        appender.setRollingPolicy(rolling);
        appender.setTriggeringPolicy(trigger);
        appender.start();
        root().detachAppender(root().iteratorForAppenders().next());
        root().addAppender(appender);
        root().setLevel(Level.WARN);
    }

    private static PatternLayout layout(Secrets secrets) {
        PatternLayout layout = new PatternLayout() {
            @Override
            public String doLayout(ILoggingEvent event) {
                return secrets.scrub(super.doLayout(event));
            }
        };
        layout.setContext(context());
        layout.setPattern("%d{yyyy-MM-dd'T'HH:mm:ss.SSSX,UTC} %-5level %logger{0}: %msg%n");
        layout.start();
        return layout;
    }

    private static LoggerContext context() {
        return (LoggerContext) LoggerFactory.getILoggerFactory();
    }

    private static Logger root() {
        return context().getLogger(Logger.ROOT_LOGGER_NAME);
    }
}
