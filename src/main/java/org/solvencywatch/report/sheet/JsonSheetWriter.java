package org.solvencywatch.report.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes rows as JSON Lines, an object a row. */
public final class JsonSheetWriter implements SheetWriter {
    private final OutputStream out;
    private final List<String> headings;

    public JsonSheetWriter(OutputStream out, List<String> headings) {
        this.out = new BufferedOutputStream(out);
        this.headings = headings;
    }

    @Override
    public void row(List<@Nullable Object> cells) throws IOException {
        out.write((object(headings, cells) + "\n").getBytes(UTF_8));
    }

    static ObjectNode object(List<String> headings, List<@Nullable Object> cells) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (int i = 0; i < cells.size(); i++) {
            Object cell = cells.get(i);
            object.putPOJO(
                    headings.get(i),
                    cell == null || cell instanceof Number || cell instanceof Boolean ? cell : cell.toString());
        }
        return object;
    }

    @Override
    public void close() throws IOException {
        out.flush();
    }
}
