package org.solvencywatch.files.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** A cell, a row or a file cannot be read. The catcher adds the file's name and the place in it. */
public final class UnreadableException extends Exception {
    private final transient Text text;

    public UnreadableException(Text text) {
        super(null, null, false, false);
        this.text = text;
    }

    public UnreadableException(String english, String ukrainian, Object... values) {
        this(Text.of(english, ukrainian, values));
    }

    /** {@code what} holds {@code cell}, and should hold what the last two arguments name in each language. */
    public static UnreadableException value(Text what, String cell, String english, String ukrainian) {
        return new UnreadableException(
                "{} is {}, not {}",
                "{}: вказано {}, а має бути {}",
                what,
                SafeText.quote(cell),
                Text.of(english, ukrainian));
    }

    public static Text describe(IOException e) {
        if (e instanceof UnreadableStreamException described) {
            return described.text();
        }
        if (e instanceof NoSuchFileException) {
            return Text.of("no such file or folder", "такого файлу чи папки немає");
        }
        if (e instanceof AccessDeniedException) {
            return Text.of("permission denied", "немає прав доступу");
        }
        if (e instanceof EOFException) {
            return Text.of("the file is cut short", "файл обривається");
        }
        return Text.of(
                "reading stopped: {}", "читання перервано, система повідомляє: \"{}\"", String.valueOf(e.getMessage()));
    }

    public Text text() {
        return text;
    }

    @Override
    public String getMessage() {
        return text.in(Language.EN);
    }
}
