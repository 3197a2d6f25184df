package org.solvencywatch.files.io;

import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** Names places in a file. One is made for every row and many cells, so each is put into words only when shown. */
public final class PlaceText {
    /** A name from the file: bare in English, and quoted in Ukrainian, where it is often a foreign word. */
    private record FiledName(String name) implements Text {
        @Override
        public void appendTo(Language language, StringBuilder text) {
            text.append(language == Language.UK ? SafeText.quote(name) : name);
        }
    }

    private PlaceText() {}

    public static Text file(Object name) {
        return Text.plain("{}", name);
    }

    public static Text line(Text file, long number) {
        return Text.of("{} line {}", "{}, рядок {}", file, number);
    }

    public static Text name(String name) {
        return new FiledName(name);
    }

    /** A column of a table, where its heading alone says what it holds, as "year" does. */
    public static Text heading(String heading) {
        return Text.of("{}", "стовпець {}", name(heading));
    }

    public static Text column(String heading) {
        return Text.of("column {}", "стовпець {}", name(heading));
    }

    /** A field of a JSON object, a tag of an XML document's head, or a label in a table's title. */
    public static Text field(String name) {
        return Text.of("{}", "поле {}", name(name));
    }
}
