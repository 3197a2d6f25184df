package org.solvencywatch.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.FilingSink;
import org.solvencywatch.filing.Admission;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.Filing;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.Refusal;
import org.solvencywatch.filing.Submission;

/** What became of the files of one upload. The counts are whole, and the lists are cut at a length. */
public final class Receipt implements FilingSink {
    public static final int LISTED = 1000;

    /** A filing that was sent to Kafka. */
    public record Sent(
            String place, CompanyId company, @Nullable String name, Period period) {}

    /** What a remark is of. */
    public enum Kind {
        REFUSED,
        PASSED_OVER,
        NOTE
    }

    /** Why something was not sent, or was sent in part. */
    public record Remark(String place, Kind kind, String message) {}

    private final List<Sent> filings = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
    private final BiConsumer<CompanyId, Submission> send;
    private long published;

    Receipt(BiConsumer<CompanyId, Submission> send) {
        this.send = send;
    }

    @Override
    public void filing(String place, Submission submission) {
        try {
            Filing filing = Admission.admit(submission, Instant.now());
            send.accept(filing.company(), submission);
            if (++published <= LISTED) {
                filings.add(new Sent(place, filing.company(), filing.name(), filing.period()));
            }
        } catch (Refusal e) {
            refused(place, e.getMessage());
        }
    }

    @Override
    public void refused(String place, String cause) {
        remark(place, Kind.REFUSED, cause);
    }

    @Override
    public void passedOver(String place, String cause) {
        remark(place, Kind.PASSED_OVER, cause);
    }

    @Override
    public void note(String place, String message) {
        remark(place, Kind.NOTE, message);
    }

    private void remark(String place, Kind kind, String message) {
        if (counts.merge(kind, 1L, Long::sum) <= LISTED) {
            remarks.add(new Remark(place, kind, message));
        }
    }

    public long published() {
        return published;
    }

    public long count(Kind kind) {
        return counts.getOrDefault(kind, 0L);
    }

    public List<Sent> filings() {
        return filings;
    }

    public List<Remark> remarks() {
        return remarks;
    }

    public boolean isCut() {
        return published > LISTED || counts.values().stream().anyMatch(count -> count > LISTED);
    }

    int status() {
        return published == 0 ? 422 : count(Kind.REFUSED) > 0 ? 207 : 202;
    }

    ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("published", published)
                .put("passed_over", count(Kind.PASSED_OVER))
                .put("refused", count(Kind.REFUSED))
                .put("truncated", isCut());
        ArrayNode sent = json.putArray("filings");
        filings.forEach(each -> sent.addObject()
                .put("place", each.place())
                .put("company_id", each.company().value())
                .put("company_name", each.name())
                .put("period", each.period().toString()));
        ArrayNode said = json.putArray("remarks");
        remarks.forEach(each -> said.addObject()
                .put("place", each.place())
                .put("kind", each.kind().name())
                .put("message", each.message()));
        return json;
    }
}
