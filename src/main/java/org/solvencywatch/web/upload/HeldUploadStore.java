package org.solvencywatch.web.upload;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.readmodel.ReadModel;
import org.solvencywatch.web.shared.UploadedFiles;

/** The uploads that wait for their uploaders, each under a random id, and the receipts of those published. Thread-safe. */
public final class HeldUploadStore implements AutoCloseable {
    /** Since it was last looked at. */
    public static final Duration LIFETIME = Duration.ofHours(1);

    private static final int MAX_FILINGS = 200_000;
    private static final int MAX_MEGABYTES = 512;

    /** A further upload drops its owner's oldest. */
    private static final int MAX_EACH = 10;

    /** An upload, and when it was sent. */
    public record StoredUpload(String id, Actor owner, Instant at, HeldUpload upload) {}

    private final Map<String, StoredUpload> uploads = new LinkedHashMap<>();
    private final Map<String, Instant> lastUsed = new HashMap<>();
    private final ScheduledExecutorService sweeper =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "upload-sweeper"));
    private final ReadModel readModel;
    private final SpoolBudget budget;
    private final Clock clock;

    public HeldUploadStore(ReadModel readModel, Clock clock) {
        this(readModel, new SpoolBudget(MAX_FILINGS, MAX_MEGABYTES), clock);
    }

    HeldUploadStore(ReadModel readModel, SpoolBudget budget, Clock clock) {
        this.readModel = readModel;
        this.budget = budget;
        this.clock = clock;
        var unused = sweeper.scheduleWithFixedDelay(this::dropExpired, 1, 1, TimeUnit.MINUTES);
    }

    /** Reads the files as the API would publish them. The caller closes the upload, which nobody else can reach. */
    public HeldUpload dryRun(UploadedFiles files) throws IOException {
        dropExpired();
        return HeldUpload.read(files, readModel, CompanyUpload.Versioning.AS_GIVEN, budget, clock);
    }

    public StoredUpload hold(Actor owner, UploadedFiles files) throws IOException {
        dropExpired();
        HeldUpload upload = HeldUpload.read(files, readModel, CompanyUpload.Versioning.RAISED, budget, clock);
        StoredUpload stored = new StoredUpload(UUID.randomUUID().toString(), owner, clock.instant(), upload);
        Set<StoredUpload> surplus;
        synchronized (this) {
            uploads.put(stored.id(), stored);
            lastUsed.put(stored.id(), stored.at());
            // Receipts go before uploads that still wait.
            List<StoredUpload> own = of(owner).stream()
                    .sorted(Comparator.comparing(each -> each.upload().receipt() == null))
                    .toList();
            surplus = Set.copyOf(own.subList(0, Math.max(0, own.size() - MAX_EACH)));
        }
        drop(surplus::contains);
        return stored;
    }

    /** Someone else's upload is as good as none. */
    public HeldUpload find(Actor owner, String id) {
        dropExpired();
        synchronized (this) {
            StoredUpload stored = uploads.get(id);
            if (stored == null || !stored.owner().equals(owner)) {
                throw HeldUpload.gone();
            }
            lastUsed.put(id, clock.instant());
            return stored.upload();
        }
    }

    /** Those that are not published, oldest first. */
    public List<StoredUpload> waitingFor(Actor owner) {
        dropExpired();
        return of(owner).stream()
                .filter(each -> each.upload().receipt() == null)
                .toList();
    }

    /** One that was published stays, so that its receipt can say so. */
    public void discard(Actor owner, String id) {
        drop(each -> each.id().equals(id)
                && each.owner().equals(owner)
                && each.upload().receipt() == null);
    }

    public boolean has(Actor owner, String id) {
        return of(owner).stream().anyMatch(each -> each.id().equals(id));
    }

    private synchronized List<StoredUpload> of(Actor owner) {
        return uploads.values().stream()
                .filter(each -> each.owner().equals(owner))
                .toList();
    }

    private void dropExpired() {
        Instant oldest = clock.instant().minus(LIFETIME);
        drop(each -> requireNonNull(lastUsed.get(each.id())).isBefore(oldest));
    }

    /** Closing waits for a publication that is under way, so it is done outside the store's lock. */
    private void drop(Predicate<StoredUpload> which) {
        List<StoredUpload> dropped;
        synchronized (this) {
            dropped = uploads.values().stream().filter(which).toList();
            dropped.forEach(each -> {
                uploads.remove(each.id());
                lastUsed.remove(each.id());
            });
        }
        dropped.forEach(each -> each.upload().close());
    }

    @Override
    public void close() {
        sweeper.shutdownNow();
        drop(any -> true);
    }
}
