package org.solvencywatch.service;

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
import org.solvencywatch.report.Terminal;

/** Sets up Logback. The service's own log always goes to the terminal; the libraries' log only on request. */
public final class LogConfigurer {
    private static final String OWN = "org.solvencywatch";

    private LogConfigurer() {}

    public static void toTerminal(Terminal terminal, org.slf4j.event.@Nullable Level libraries, SecretMasker secrets) {
        LoggerContext context = context();
        // LoggerContext.reset() would set DEBUG for a moment, and a running thread could log a line.
        root().setLevel(libraries == null ? Level.OFF : Level.convertAnSLF4JLevel(libraries));
        context.getLoggerList().forEach(Logger::detachAndStopAllAppenders);
        PatternLayout layout = layout(secrets);
        Appender<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                terminal.log(layout.doLayout(event).stripTrailing());
            }
        };
        appender.setContext(context);
        appender.start();
        root().addAppender(appender);
        Logger own = context.getLogger(OWN);
        own.setLevel(Level.INFO);
        own.setAdditive(false);
        own.addAppender(appender);
        // At finer levels Jetty logs whole requests, with their secret headers.
        context.getLogger("org.eclipse.jetty").setLevel(Level.ERROR);
    }

    /** With a cluster, the clients' warnings are an operator's first clue. */
    static void showLibraryWarnings() {
        if (root().getLevel().equals(Level.OFF)) {
            root().setLevel(Level.WARN);
        }
    }

    /** The embedded broker logs many harmless warnings, so they go to a file unless --log-level was given. */
    static void librariesToFile(Path file, SecretMasker secrets) {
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

    private static PatternLayout layout(SecretMasker secrets) {
        PatternLayout layout = new PatternLayout() {
            @Override
            public String doLayout(ILoggingEvent event) {
                return secrets.mask(super.doLayout(event));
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
