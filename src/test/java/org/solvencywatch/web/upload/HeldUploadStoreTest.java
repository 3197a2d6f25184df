package org.solvencywatch.web.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solvencywatch.desk.Actor;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.notify.SteppedClock;
import org.solvencywatch.readmodel.query.ResultPage;
import org.solvencywatch.testing.ConsoleFixture;
import org.solvencywatch.testing.TestFiling;
import org.solvencywatch.web.filings.InMemoryFilingSender;
import org.solvencywatch.web.shared.HttpException;
import org.solvencywatch.web.shared.UploadReceiver;
import org.solvencywatch.web.shared.UploadedFiles;

class HeldUploadStoreTest {
    private static final Actor OWNER = new Actor("admin", "id-1");
    private static final ResultPage.PageRequest FIRST = new ResultPage.PageRequest(1, 20);

    private final SteppedClock clock = new SteppedClock();
    private ConsoleFixture console;
    private HeldUploadStore store;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        console = new ConsoleFixture(folder.resolve("view.db"), TestFiling.NOW);
        store = new HeldUploadStore(console.readModel, new SpoolBudget(100, 1), clock);
    }

    @AfterEach
    void stop() {
        store.close();
        console.close();
    }

    private String hold(Actor owner, int filings) throws IOException {
        byte[] table = ("edrpou,year,1195\n" + "1,2020,5\n".repeat(filings)).getBytes(UTF_8);
        var file = new UploadReceiver.Upload(Text.plain("a.csv"), () -> new ByteArrayInputStream(table));
        return store.hold(owner, new UploadedFiles(new UploadReceiver(1, Text.NONE), List.of(file), ReadOptions.NONE))
                .id();
    }

    private static void assertRefused(int status, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        HttpException.class, e -> assertThat(e.status).isEqualTo(status));
    }

    @Test
    void nobodyElseCanSeeOrDiscardAnUploadNotEvenANamesake() throws IOException {
        String id = hold(OWNER, 1);
        Actor namesake = new Actor("admin", "id-2");

        assertRefused(404, () -> store.find(namesake, id));
        assertThat(store.waitingFor(namesake)).isEmpty();
        store.discard(namesake, id);
        assertThat(store.find(OWNER, id).preview(FIRST)).isPresent();
    }

    @Test
    void anUploadExpiresAnHourAfterItsLastUseAndFreesItsRoom() throws IOException {
        String id = hold(OWNER, 100);
        clock.advance(Duration.ofMinutes(59));
        HeldUpload upload = store.find(OWNER, id);
        clock.advance(Duration.ofMinutes(59));
        assertRefused(413, () -> hold(OWNER, 1));

        clock.advance(Duration.ofMinutes(2));
        assertRefused(404, () -> store.find(OWNER, id));
        assertRefused(404, () -> upload.preview(FIRST));
        assertThat(store.find(OWNER, hold(OWNER, 100)).reading().published()).isEqualTo(100);
    }

    @Test
    void anUploadThatIsRefusedOrPublishedKeepsNoRoom() throws IOException {
        assertRefused(413, () -> hold(OWNER, 101));
        store.find(OWNER, hold(OWNER, 100)).publish(0, new InMemoryFilingSender(filing -> {}));
        assertThat(store.find(OWNER, hold(OWNER, 100)).reading().published()).isEqualTo(100);
    }

    @Test
    void theDiskIsBoundedToo() {
        SpoolBudget budget = new SpoolBudget(100, 1);
        budget.take(1 << 20);
        assertRefused(413, () -> budget.take(1));
    }

    @Test
    void anEleventhUploadDropsItsOwnersOldestAndNobodyElses() throws IOException {
        Actor other = new Actor("other", "id-2");
        hold(other, 1);
        String oldest = hold(OWNER, 1);
        for (int i = 0; i < 10; i++) {
            hold(OWNER, 1);
        }
        assertThat(store.waitingFor(OWNER))
                .hasSize(10)
                .noneMatch(each -> each.id().equals(oldest));
        assertThat(store.waitingFor(other)).hasSize(1);
    }

    @Test
    void pressesAtTheSameMomentPublishOnce() throws IOException {
        HeldUpload upload = store.find(OWNER, hold(OWNER, 50));
        InMemoryFilingSender sender = new InMemoryFilingSender(filing -> {});
        IntStream.range(0, 8).parallel().forEach(press -> upload.publish(0, sender));
        assertThat(sender.sent).hasSize(50);
    }
}
