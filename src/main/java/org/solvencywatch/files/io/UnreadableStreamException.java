package org.solvencywatch.files.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.zip.ZipException;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** An {@link UnreadableException} for code that can throw only an IOException, such as a stream's. */
public class UnreadableStreamException extends IOException {
    private final transient Text text;

    public UnreadableStreamException(Text text) {
        super(text.in(Language.EN));
        this.text = text;
    }

    /** An archive, or a member of one, cannot be unpacked for this cause. */
    public static UnreadableStreamException unpacking(String english, String ukrainian, Object... values) {
        return new UnreadableStreamException(
                Text.of("cannot be unpacked: {}", "не вдається розпакувати: {}", Text.of(english, ukrainian, values)));
    }

    /** Gives a decompressor's failure Ukrainian words, since the libraries have only English ones. */
    public static IOException ofDecompressor(IOException e) {
        if (e instanceof UnreadableStreamException || e instanceof EOFException || e instanceof FileSystemException) {
            return e;
        }
        return new UnreadableStreamException(Text.of(
                (e instanceof ZipException ? "cannot be unpacked: " : "reading stopped: ") + e.getMessage(),
                "не вдається розпакувати: стиснені дані пошкоджені або не читаються"));
    }

    Text text() {
        return text;
    }
}
