package org.solvencywatch.files.grid;

import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.xml.SafeXmlParser;
import org.solvencywatch.filing.SafeText;

/** A cursor over one of a workbook's XML parts. */
final class WorkbookPartReader implements Closeable {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    /** Real parts use a few hundred names. The parser keeps every one that it meets. */
    private static final int NAME_CHARACTERS = 1 << 18;

    private final Set<String> names = new HashSet<>();
    private final MeteredReader text;
    private final XMLStreamReader xml;
    private int depth;
    private long nameCharacters;

    /** Bounds what the parser reads for one event, since it puts no limit on the length of a name. */
    private static final class MeteredReader extends FilterReader {
        private long read;

        MeteredReader(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            read += count;
            if (read > ReadLimits.XML_BYTES) {
                throw new IOException("the size limit of a tag is exceeded");
            }
            return count;
        }
    }

    WorkbookPartReader(FileContent content) throws IOException, UnreadableException {
        this.text = new MeteredReader(DecodedText.ofUnicode(content).open());
        try {
            this.xml = SafeXmlParser.open(text);
        } catch (XMLStreamException e) {
            text.close();
            throw SafeXmlParser.refusal(e);
        }
    }

    /** How many tags are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next tag inside the one at {@code parent}'s depth, however deep; null where that one ends. */
    @Nullable
    String nextIn(int parent) throws UnreadableException {
        try {
            while (depth >= parent && xml.hasNext()) {
                int event = next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    depth++;
                    return SafeXmlParser.tag(xml);
                }
                depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
            }
            return null;
        } catch (XMLStreamException e) {
            throw SafeXmlParser.refusal(e);
        }
    }

    private int next() throws XMLStreamException {
        text.read = 0;
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
            count(xml.getLocalName());
            for (int at = 0; at < xml.getAttributeCount(); at++) {
                count(xml.getAttributeLocalName(at));
            }
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            count(xml.getPITarget());
        }
        return event;
    }

    private void count(String name) throws XMLStreamException {
        nameCharacters += names.add(name) ? name.length() : 0;
        if (nameCharacters > NAME_CHARACTERS) {
            throw new XMLStreamException("the limit on different names of tags is exceeded");
        }
    }

    String attribute(String name) {
        return SafeXmlParser.attribute(xml, name);
    }

    boolean isOn(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** Reads the current element's text, and moves past its end. */
    String text() throws UnreadableException {
        StringBuilder content = new StringBuilder();
        try {
            for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
                if (event == XMLStreamConstants.START_ELEMENT) {
                    throw new UnreadableException(
                            "the workbook is damaged: tag {} is inside a value",
                            "книгу пошкоджено: усередині значення стоїть тег {}",
                            SafeText.quote(SafeXmlParser.tag(xml)));
                }
                if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                    requireShort(content.append(xml.getText()));
                }
            }
        } catch (XMLStreamException e) {
            throw SafeXmlParser.refusal(e);
        }
        depth--;
        return content.toString();
    }

    /** A cell's text, joined from its runs of different fonts. */
    String richText() throws UnreadableException {
        StringBuilder words = new StringBuilder();
        int own = depth;
        for (String tag = nextIn(own); tag != null; tag = nextIn(own)) {
            if (tag.equals("t")) {
                requireShort(words.append(text()));
            }
        }
        return CellParser.stripped(
                words.indexOf("_x") < 0
                        ? words.toString()
                        : ESCAPE.matcher(words)
                                .replaceAll(code -> Matcher.quoteReplacement(
                                        String.valueOf((char) Integer.parseInt(code.group(1), 16)))));
    }

    /** Adds the text of an ODS paragraph, which has tags for its spaces and line breaks, and moves past its end. */
    void appendParagraph(StringBuilder words) throws UnreadableException {
        try {
            for (int own = depth; depth >= own; requireShort(words)) {
                switch (next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        depth++;
                        words.append(
                                switch (SafeXmlParser.tag(xml)) {
                                    case "s", "tab" -> " ";
                                    case "line-break" -> "\n";
                                    default -> "";
                                });
                    }
                    case XMLStreamConstants.END_ELEMENT -> depth--;
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> words.append(xml.getText());
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw SafeXmlParser.refusal(e);
        }
    }

    /** Moves past the current element's end. */
    void skip() throws UnreadableException {
        int own = depth;
        while (nextIn(own) != null) {
            // Nothing inside it is wanted.
        }
    }

    private static void requireShort(StringBuilder text) throws UnreadableException {
        if (text.length() > ReadLimits.LINE_LENGTH) {
            throw new UnreadableException(
                    "a cell is longer than {} characters",
                    "текст клітинки довший за {} символів",
                    ReadLimits.LINE_LENGTH);
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
