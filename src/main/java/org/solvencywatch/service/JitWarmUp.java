package org.solvencywatch.service;

import java.time.Instant;
import org.solvencywatch.analysis.signals.FilingDeadlines;
import org.solvencywatch.demo.DemoEconomy;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.monitor.CompanyMonitor;
import org.solvencywatch.monitor.FilingResult;
import org.solvencywatch.state.FilingCodec;
import org.solvencywatch.state.OfflineHistories;
import org.solvencywatch.stream.processor.ProcessingOptions;
import org.solvencywatch.wire.avro.AvroFilingReader;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.EventWriter;

/**
 * Runs made-up filings through decoding, the analysis and encoding, and discards the results. Java then has loaded and
 * compiled that code before the first real filing, which would otherwise wait seconds behind those that came with it.
 */
final class JitWarmUp {
    private static final int COMPANIES = 300;
    private static final EventWriter WRITER = new EventWriter(0);
    private static final AvroFilingReader READER = new AvroFilingReader((topic, id) -> topic.schema());

    private JitWarmUp() {}

    /** Returns how many events the filings gave. */
    static int run(ProcessingOptions options, Instant now) {
        OfflineHistories histories = new OfflineHistories();
        CompanyMonitor monitor = new CompanyMonitor(options.rules());
        Language language = options.language();
        int events = 0;
        for (DemoEconomy.Quarter quarter :
                DemoEconomy.quarters(1, Integer.getInteger("warm", COMPANIES), FilingDeadlines.dayOf(now))) {
            for (RawFiling sent : quarter.filings()) {
                FilingResult result = histories.apply(received(sent, now), monitor);
                result.assessments().forEach(each -> WRITER.write(EventMapper.of(each, language)));
                result.warnings().forEach(each -> WRITER.write(EventMapper.of(each, language)));
                result.alerts().forEach(each -> WRITER.write(EventMapper.of(each, language)));
                events += result.assessments().size()
                        + result.warnings().size()
                        + result.alerts().size();
            }
        }
        return events;
    }

    private static Filing received(RawFiling sent, Instant now) {
        try {
            Filing valid = FilingValidator.validate(READER.read(WRITER.write(EventMapper.of(sent))), now);
            return FilingCodec.decodeFiling(FilingCodec.encode(valid));
        } catch (BadRecordException e) {
            throw new IllegalStateException("a made-up filing is not valid", e);
        }
    }
}
