package org.solvencywatch.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import org.solvencywatch.files.archive.CmsUnwrapper;
import org.solvencywatch.files.archive.GzipReader;
import org.solvencywatch.files.archive.UnpackLimiter;
import org.solvencywatch.files.archive.ZipDirectory;
import org.solvencywatch.files.archive.ZipReader;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.grid.CsvGrid;
import org.solvencywatch.files.grid.XlsWorkbook;
import org.solvencywatch.files.grid.ZippedWorkbook;
import org.solvencywatch.files.io.BinaryFormat;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnpackLimitException;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.files.json.JsonDocumentReader;
import org.solvencywatch.files.json.JsonLinesReader;
import org.solvencywatch.files.json.VendorJsonReader;
import org.solvencywatch.files.pdf.PdfFileReader;
import org.solvencywatch.files.table.TableFileReader;
import org.solvencywatch.files.table.TableLayout;
import org.solvencywatch.files.xml.DeclarDocument;
import org.solvencywatch.files.xml.DeclarFinder;
import org.solvencywatch.files.xml.IssuerDocument;
import org.solvencywatch.files.xml.IssuerReportReader;
import org.solvencywatch.files.xml.XmlFilingReader;
import org.solvencywatch.i18n.Text;

/** Detects a file's format by its content, unpacks archives, and calls the format's reader. A new format goes here. */
record FileFormatDispatcher(ReadOptions options, FilingSink sink, UnpackLimiter unpacking) {
    private static final Text FORMATS = Text.of(
            "XML, PDF, CSV, XLSX, .xls, ODS or JSON, plain, gzipped or zipped",
            "файл XML, PDF, CSV, XLSX, .xls, ODS або JSON, окремо чи в архіві zip або gzip");
    static final Text IS_HIDDEN = Text.of("it is hidden", "це прихований файл");
    private static final Pattern JSON_START =
            Pattern.compile("(?:\\s*+(?:```|//|#)[^\\r\\n]*+){0,20}+\\s*+(?:\\[\\s*+[{\\]]|\\{\\s*+\")");

    /** What file managers and office programs leave beside people's files. */
    private static final Pattern HIDDEN =
            Pattern.compile("(?i)(?:^|[/\\\\])(?:\\.[^./\\\\]|~\\$|__MACOSX/|Thumbs\\.db$|desktop\\.ini$)");

    static boolean isHidden(String path) {
        return HIDDEN.matcher(path).find();
    }

    /** {@code depth} is the number of archives and signatures around it. */
    void read(FileContent content, int depth) throws IOException, UnreadableException {
        if (depth > ReadLimits.NESTING) {
            throw new UnpackLimitException(
                    "it has archives nested more than {} deep",
                    "архіви вкладено один в одного глибше ніж на {} рівнів",
                    ReadLimits.NESTING);
        }
        BinaryFormat magic = BinaryFormat.of(content);
        if (magic == null) {
            readText(DecodedText.of(content), depth);
        } else if (magic == BinaryFormat.GZIP) {
            read(GzipReader.unpack(content, unpacking), depth + 1);
        } else if (magic == BinaryFormat.ZIP) {
            readZip(content, depth);
        } else if (magic == BinaryFormat.PDF) {
            PdfFileReader.read(content, options, sink);
        } else if (magic == BinaryFormat.XLS) {
            TableFileReader.read(content.name(), XlsWorkbook.sheets(content, sink::passedOver), options, sink);
        } else {
            throw magic.refusal(FORMATS);
        }
    }

    private void readZip(FileContent content, int depth) throws IOException, UnreadableException {
        try (ZipReader zip = new ZipReader(content, unpacking)) {
            ZippedWorkbook workbook = ZippedWorkbook.in(zip);
            if (workbook != null) {
                TableFileReader.read(content.name(), workbook.sheets(content.name(), sink::passedOver), options, sink);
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
                throw new UnreadableException("the archive holds no files", "в архіві немає файлів");
            }
        }
    }

    private void readMember(ZipReader zip, ZipDirectory.Member member, int depth) throws UnpackLimitException {
        Text place = zip.placeOf(member);
        try {
            if (isHidden(member.name())) {
                unpacking.reserve(0, 0);
                sink.passedOver(place, IS_HIDDEN);
            } else if (member.name().equals("mimetype") || member.name().startsWith("META-INF/")) {
                unpacking.reserve(0, 0);
                sink.passedOver(
                        place, Text.of("it is part of a signed container", "це службовий файл підписаного контейнера"));
            } else {
                read(zip.content(member), depth + 1);
            }
        } catch (UnpackLimitException e) {
            if (depth > 0 || unpacking.isExceeded()) {
                throw e;
            }
            sink.refused(place, UnreadableException.describe(e));
        } catch (IOException e) {
            sink.refused(place, UnreadableException.describe(e));
        } catch (UnreadableException e) {
            sink.refused(place, e.text());
        }
    }

    /** JSON and tables are tried before the search for XML, so that XML quoted in a cell stays text. */
    private void readText(DecodedText text, int depth) throws IOException, UnreadableException {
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
        CsvGrid table = CsvGrid.headed(text, row -> TableLayout.of(row) != null);
        if (table != null) {
            readCsv(table);
        } else if (DeclarFinder.holdsDeclaration(text.content().first(FileContent.HEAD_BYTES))) {
            readWrapped(text, depth);
        } else if (first == '{' || first == '[') {
            readJson(text);
        } else {
            readCsv(CsvGrid.guessed(text));
        }
    }

    private void readJson(DecodedText text) throws IOException {
        try (Reader reader = text.open()) {
            if (VendorJsonReader.starts(text.head())) {
                VendorJsonReader.read(text.content().name(), reader, options, sink);
            } else if (JsonDocumentReader.starts(text.head())) {
                JsonDocumentReader.read(text.content().name(), reader, options, sink);
            } else {
                JsonLinesReader.read(text.content().name(), reader, options, sink);
            }
        }
    }

    private void readCsv(CsvGrid file) throws UnreadableException {
        TableFileReader.read(file.place(), List.of(file), options, sink);
    }

    /** XML, or anything inside a signature. */
    private void readWrapped(DecodedText text, int depth) throws IOException, UnreadableException {
        FileContent content = text.content();
        boolean isXml = text.head().stripLeading().startsWith("<");
        if (content.size() > ReadLimits.XML_BYTES) {
            throw new UnreadableException(
                    "{} is larger than {}, the limit for an XML or signed document",
                    "{} більший за {} — межу для XML і підписаних документів",
                    isXml ? Text.of("it", "файл") : Text.of("it is not text, and", "файл не текстовий і"),
                    ReadLimits.format(ReadLimits.XML_BYTES));
        }
        if (isXml && IssuerDocument.starts(text.head())) {
            try (Reader reader = text.open()) {
                IssuerReportReader.read(content.name(), IssuerDocument.parse(reader), options, sink);
            }
            return;
        }
        byte[] bytes;
        try (InputStream in = content.open()) {
            bytes = in.readAllBytes();
        }
        byte[] signed = isXml ? null : CmsUnwrapper.contentOf(bytes);
        if (signed != null && signed.length == 0) {
            sink.passedOver(
                    content.name(),
                    Text.of("it is a signature, with no document in it", "це електронний підпис без самого документа"));
        } else if (signed != null) {
            read(FileContent.of(content.name(), signed), depth + 1);
        } else if (!DeclarFinder.documents(content.name(), bytes, this::readXml)) {
            if (!isXml) {
                throw new UnreadableException(
                        "it is not text, and holds no DECLAR document; it may be encrypted. Give {}",
                        "файл не текстовий і не містить документа DECLAR; можливо, його зашифровано. Потрібен {}",
                        FORMATS);
            }
            readXml(content);
        }
    }

    private void readXml(FileContent document) {
        try (Reader reader = DecodedText.of(document).open()) {
            XmlFilingReader.read(document.name(), DeclarDocument.parse(reader), options, sink);
        } catch (IOException e) {
            sink.refused(document.name(), UnreadableException.describe(e));
        } catch (UnreadableException e) {
            sink.refused(document.name(), e.text());
        }
    }
}
