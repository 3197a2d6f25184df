package org.solvencywatch.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;

/** One of a workbook's XML files, walked tag by tag. */
final class WorkbookPart implements Closeable {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final Reader text;
    private final XMLStreamReader xml;
    private int depth;

    WorkbookPart(Content content) throws IOException, Unreadable {
        this.text = DecodedText.ofUnicode(content).open();
        try {
            this.xml = Xml.open(text);
        } catch (XMLStreamException e) {
            text.close();
            throw Xml.refusal(e);
        }
    }

    /** How many tags are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next tag inside the one at {@code parent}'s depth, however deep; null where that one ends. */
    @Nullable
    String nextIn(int parent) throws Unreadable {
        try {
            while (depth >= parent && xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    depth++;
                    return Xml.tag(xml);
                }
                depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
            }
            return null;
        } catch (XMLStreamException e) {
            throw Xml.refusal(e);
        }
    }

    String attribute(String name) {
        return Xml.attribute(xml, name);
    }

    boolean isOn(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** The text of the tag that it is at, which it leaves. */
    String text() throws Unreadable {
        StringBuilder content = new StringBuilder();
        try {
            for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
                if (event == XMLStreamConstants.START_ELEMENT) {
                    throw new Unreadable(
                            "the workbook is damaged: tag " + Excerpt.of(Xml.tag(xml)) + " is inside a value");
                }
                if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                    requireShort(content.append(xml.getText()));
                }
            }
        } catch (XMLStreamException e) {
            throw Xml.refusal(e);
        }
        depth--;
        return content.toString();
    }

    /** A cell's words, which can come in runs of different fonts. */
    String richText() throws Unreadable {
        StringBuilder words = new StringBuilder();
        int own = depth;
        for (String tag = nextIn(own); tag != null; tag = nextIn(own)) {
            if (tag.equals("t")) {
                requireShort(words.append(text()));
            }
        }
        return Cells.stripped(
                words.indexOf("_x") < 0
                        ? words.toString()
                        : ESCAPE.matcher(words)
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        String.valueOf((char) Integer.parseInt(code.group(1), 16)))));
    }

    private static void requireShort(StringBuilder text) throws Unreadable {
        if (text.length() > Bounds.LINE_LENGTH) {
            throw new Unreadable("a cell is longer than " + Bounds.LINE_LENGTH + " characters");
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
