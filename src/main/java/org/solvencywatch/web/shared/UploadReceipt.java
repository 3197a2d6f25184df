package org.solvencywatch.web.shared;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.FilingValidator;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** The result of one upload. The counts are complete; the lists stop at {@link #LISTED} items. */
public final class UploadReceipt implements FilingSink {
    public static final int LISTED = 1000;

    /** A filing that was sent to Kafka. */
    public record PublishedFiling(
            Text place, CompanyId company, @Nullable String name, Period period) {}

    /** The kind of a remark. */
    public enum Kind {
        REFUSED,
        PASSED_OVER,
        NOTE
    }

    /** Why something was not sent, or was sent in part. */
    public record Remark(Text place, Kind kind, Text message) {
        public ObjectNode toJson() {
            return JsonNodeFactory.instance
                    .objectNode()
                    .put("place", place.in(Language.EN))
                    .put("kind", kind.name())
                    .put("message", message.in(Language.EN));
        }
    }

    private final List<PublishedFiling> filings = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
    private final Function<ValidFiling, Optional<Text>> send;
    private final Clock clock;
    private long published;

    /** {@code send} takes each filing that passes validation, and can answer with a note on it. */
    public UploadReceipt(Function<ValidFiling, Optional<Text>> send, Clock clock) {
        this.send = send;
        this.clock = clock;
    }

    @Override
    public void filing(Text place, RawFiling submission) {
        filing(place, submission, AmountUnit.THOUSANDS);
    }

    @Override
    public void filing(Text place, RawFiling submission, AmountUnit unit) {
        try {
            Filing filing = FilingValidator.validate(submission, clock.instant());
            send.apply(new ValidFiling(place, submission, filing, unit)).ifPresent(message -> note(place, message));
            if (++published <= LISTED) {
                filings.add(new PublishedFiling(place, filing.company(), filing.name(), filing.period()));
            }
        } catch (BadRecordException e) {
            refused(place, e.text());
        }
    }

    @Override
    public void refused(Text place, Text cause) {
        remark(place, Kind.REFUSED, cause);
    }

    @Override
    public void passedOver(Text place, Text cause) {
        remark(place, Kind.PASSED_OVER, cause);
    }

    @Override
    public void note(Text place, Text message) {
        remark(place, Kind.NOTE, message);
    }

    private void remark(Text place, Kind kind, Text message) {
        if (counts.merge(kind, 1L, Long::sum) <= LISTED) {
            remarks.add(new Remark(place, kind, message));
        }
    }

    /** Takes over what was said while the files were read, for filings that are published later. */
    public void addRemarksOf(UploadReceipt reading) {
        remarks.addAll(reading.remarks);
        reading.counts.forEach((kind, count) -> counts.merge(kind, count, Long::sum));
    }

    public long published() {
        return published;
    }

    public long count(Kind kind) {
        return counts.getOrDefault(kind, 0L);
    }

    public List<PublishedFiling> filings() {
        return filings;
    }

    public List<Remark> remarks() {
        return remarks;
    }

    public boolean isCut() {
        return published > LISTED || areRemarksCut();
    }

    public boolean areRemarksCut() {
        return counts.values().stream().anyMatch(count -> count > LISTED);
    }

    public int status() {
        return published == 0 ? 422 : count(Kind.REFUSED) > 0 ? 207 : 202;
    }

    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("published", published)
                .put("passed_over", count(Kind.PASSED_OVER))
                .put("refused", count(Kind.REFUSED))
                .put("truncated", isCut());
        ArrayNode sent = json.putArray("filings");
        filings.forEach(each -> sent.addObject()
                .put("place", each.place().in(Language.EN))
                .put("company_id", each.company().value())
                .put("company_name", each.name())
                .put("period", each.period().toString()));
        json.putArray("remarks").addAll(remarks.stream().map(Remark::toJson).toList());
        return json;
    }
}
