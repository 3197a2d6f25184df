package org.solvencywatch.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;

/** Reads one file and all that is packed in it, telling each format by its content. */
final class FilingReader {
    private static final String FORMATS = "XML, CSV, XLSX or JSON, plain, gzipped or zipped";
    private static final Pattern JSON_START =
            Pattern.compile("(?:\\s*+(?:```|//|#)[^\\r\\n]*+){0,20}+\\s*+(?:\\[\\s*+[{\\]]|\\{\\s*+\")");

    /** What file managers and office programs leave beside people's files. */
    private static final Pattern HIDDEN =
            Pattern.compile("(?i)(?:^|[/\\\\])(?:\\.[^./\\\\]|~\\$|__MACOSX/|Thumbs\\.db$|desktop\\.ini$)");

    private final Hints hints;
    private final FilingSink sink;
    private final Unpacking unpacking;

    FilingReader(Hints hints, FilingSink sink, Unpacking unpacking) {
        this.hints = hints;
        this.sink = sink;
        this.unpacking = unpacking;
    }

    static boolean isHidden(String path) {
        return HIDDEN.matcher(path).find();
    }

    /** {@code depth} is the number of archives and signatures around it. */
    void read(Content content, int depth) throws IOException, Unreadable {
        if (depth > Bounds.NESTING) {
            throw new Unpacking.Bomb("it has archives nested more than " + Bounds.NESTING + " deep");
        }
        Magic magic = Magic.of(content);
        if (magic == null) {
            readText(DecodedText.of(content), depth);
        } else if (magic == Magic.GZIP) {
            read(Gzip.unpack(content, unpacking), depth + 1);
        } else if (magic == Magic.ZIP) {
            readZip(content, depth);
        } else {
            throw magic.refusal(FORMATS);
        }
    }

    private void readZip(Content content, int depth) throws IOException, Unreadable {
        try (ZipArchive zip = new ZipArchive(content, unpacking)) {
            Workbook workbook = Workbook.in(zip);
            if (workbook != null) {
                Tables.read(content.name(), workbook.sheets(content.name(), sink), hints, sink);
                return;
            }
            long files = 0;
            try (ZipDirectory members = zip.members()) {
                for (ZipDirectory.Member member = members.next(); member != null; member = members.next()) {
                    if (member.size() > 0 || !member.name().matches("(?s).*[/\\\\]")) {
                        files++;
                        readMember(zip, member, depth);
                    }
                }
            }
            if (files == 0) {
                throw new Unreadable("the archive holds no files");
            }
        }
    }

    private void readMember(ZipArchive zip, ZipDirectory.Member member, int depth) throws Unpacking.Bomb {
        String place = zip.placeOf(member);
        try {
            if (isHidden(member.name())) {
                unpacking.admit(0, 0);
                sink.passedOver(place, "it is hidden");
            } else if (member.name().equals("mimetype") || member.name().startsWith("META-INF/")) {
                unpacking.admit(0, 0);
                sink.passedOver(place, "it is part of a signed container");
            } else {
                read(zip.content(member), depth + 1);
            }
        } catch (Unpacking.Bomb e) {
            if (depth > 0 || unpacking.isSpent()) {
                throw e;
            }
            sink.refused(place, Unreadable.describe(e));
        } catch (IOException e) {
            sink.refused(place, Unreadable.describe(e));
        } catch (Unreadable e) {
            sink.refused(place, e.getMessage());
        }
    }

    /** JSON and tables are tried before the search for XML, so that a name that quotes some XML stays a name. */
    private void readText(DecodedText text, int depth) throws IOException, Unreadable {
        char first = text.head().stripLeading().charAt(0);
        boolean binary = text.isBinary();
        if (!binary && JSON_START.matcher(text.head()).lookingAt()) {
            readJson(text);
            return;
        }
        if (binary || first == '<') {
            readWrapped(text, depth);
            return;
        }
        CsvFile table = CsvFile.headed(text, row -> Layout.of(row) != null);
        if (table != null) {
            readCsv(table);
        } else if (Envelope.holdsDeclaration(text.content().first(Content.HEAD_BYTES))) {
            readWrapped(text, depth);
        } else if (first == '{' || first == '[') {
            readJson(text);
        } else {
            readCsv(CsvFile.guessed(text));
        }
    }

    private void readJson(DecodedText text) throws IOException {
        try (Reader reader = text.open()) {

            if (JsonDocument.starts(text.head())) {
                JsonDocument.read(text.content().name(), reader, hints, sink);
            } else {
                JsonLines.read(text.content().name(), reader, hints, sink);
            }
        }
    }

    private void readCsv(CsvFile file) throws Unreadable {
        Tables.read(file.place(), List.of(file), hints, sink);
    }

    /** XML, or anything inside a signature. */
    private void readWrapped(DecodedText text, int depth) throws IOException, Unreadable {
        Content content = text.content();
        boolean isXml = text.head().stripLeading().startsWith("<");
        if (content.size() > Bounds.XML_BYTES) {
            throw new Unreadable((isXml ? "it" : "it is not text, and") + " is larger than "
                    + Bounds.spell(Bounds.XML_BYTES) + ", the limit for an XML or signed document");
        }
        byte[] bytes;
        try (InputStream in = content.open()) {
            bytes = in.readAllBytes();
        }
        byte[] signed = isXml ? null : SignedData.contentOf(bytes);
        if (signed != null && signed.length == 0) {
            sink.passedOver(content.name(), "it is a signature, with no document in it");
        } else if (signed != null) {
            read(Content.of(content.name(), signed), depth + 1);
        } else if (!Envelope.documents(content.name(), bytes, this::readXml)) {
            if (!isXml) {
                throw new Unreadable(
                        "it is not text, and holds no DECLAR document; it may be encrypted. Give " + FORMATS);
            }
            readXml(content);
        }
    }

    private void readXml(Content document) {
        try (Reader reader = DecodedText.of(document).open()) {
            XmlReport.read(document.name(), Declaration.parse(reader), hints, sink);
        } catch (IOException e) {
            sink.refused(document.name(), Unreadable.describe(e));
        } catch (Unreadable e) {
            sink.refused(document.name(), e.getMessage());
        }
    }
}
