package org.solvencywatch.report.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.SafeText;

/** Writes rows as comma-separated UTF-8. */
public final class CsvSheetWriter implements SheetWriter {
    /** Where a formula could start: a cell's start, or after a semicolon, at which Ukrainian Excel splits cells. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=[\\s\\h\"]*[-+=@＝＋－＠])");

    private final CsvWriter csv;

    public CsvSheetWriter(OutputStream out, List<String> headings) {
        csv = CsvWriter.builder().build(out, UTF_8);
        csv.writeRecord(headings);
    }

    @Override
    public void row(List<@Nullable Object> cells) throws IOException {
        prepare(cells).write();
    }

    @Override
    public Pending prepare(List<@Nullable Object> cells) {
        List<String> spelt = cells.stream().map(CsvSheetWriter::format).toList();
        return () -> {
            try {
                csv.writeRecord(spelt);
            } catch (UncheckedIOException e) {
                throw new IOException(requireNonNull(e.getCause()).getMessage(), e);
            }
        };
    }

    private static String format(@Nullable Object cell) {
        if (cell instanceof Double number) {
            String shortest = NumberOutput.toString(number, true);
            return shortest.contains("E")
                    ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
                    : shortest;
        }
        if (cell == null || cell instanceof Number || cell instanceof Enum) {
            return Objects.toString(cell, "");
        }
        return FORMULA_START.matcher(SafeText.oneLine(cell.toString())).replaceAll("$1'");
    }

    @Override
    public void close() throws IOException {
        csv.flush();
    }
}
