package org.solvencywatch.web.upload;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.BadRecordException;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.web.shared.ValidFiling;
import org.solvencywatch.wire.UnavailableException;
import org.solvencywatch.wire.avro.AvroFilingReader;
import org.solvencywatch.wire.avro.EventMapper;
import org.solvencywatch.wire.avro.EventWriter;

/** The filings of one upload, in a private temporary file that is deleted on closing, or when the process ends. */
final class FilingSpool implements AutoCloseable {
    /** A filing as it was read, and the unit that its file was read in. */
    record SpooledFiling(Text place, RawFiling raw, AmountUnit unit) {}

    private static final EventWriter WRITER = new EventWriter(1);
    private static final AvroFilingReader READER = new AvroFilingReader((topic, id) -> topic.schema());

    /** A place inside nested archives can be longer than writeUTF takes. */
    private static final int PLACE_LENGTH = 1000;

    private final SpoolBudget budget;
    private final FileChannel file;

    /** The filing numbered n lies between the offsets n and n + 1. */
    private long[] offsets = new long[16];

    private int count;

    FilingSpool(SpoolBudget budget) throws IOException {
        this.budget = budget;
        this.file = FileChannel.open(
                Files.createTempFile("solvency-held-", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Returns its number. They count from 0, in the order of reading. */
    int add(ValidFiling filing) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(encode(filing));
            budget.take(bytes.capacity());
            if (count + 2 > offsets.length) {
                offsets = Arrays.copyOf(offsets, 2 * offsets.length);
            }
            offsets[count + 1] = offsets[count] + bytes.capacity();
            count++;
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
            return count - 1;
        } catch (IOException e) {
            throw new UnavailableException("the upload cannot be kept in the temporary folder: " + e.getMessage());
        }
    }

    SpooledFiling get(int number) {
        ByteBuffer bytes = ByteBuffer.allocate((int) (offsets[number + 1] - offsets[number]));
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, offsets[number] + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
            return decode(new DataInputStream(new ByteArrayInputStream(bytes.array())));
        } catch (IOException | BadRecordException e) {
            throw new IllegalStateException("a held filing cannot be read back", e);
        }
    }

    private static byte[] encode(ValidFiling filing) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(SafeText.cut(filing.place().in(Language.EN), PLACE_LENGTH));
        out.writeUTF(SafeText.cut(filing.place().in(Language.UK), PLACE_LENGTH));
        out.writeUTF(filing.unit().name());
        out.write(WRITER.write(EventMapper.of(filing.raw())));
        return bytes.toByteArray();
    }

    private static SpooledFiling decode(DataInputStream in) throws IOException, BadRecordException {
        String english = in.readUTF();
        String ukrainian = in.readUTF();
        AmountUnit unit = AmountUnit.valueOf(in.readUTF());
        Text place = (language, text) -> text.append(language == Language.UK ? ukrainian : english);
        return new SpooledFiling(place, READER.read(in.readAllBytes()), unit);
    }

    @Override
    public void close() {
        budget.release(count, offsets[count]);
        count = 0;
        offsets = new long[1];
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
