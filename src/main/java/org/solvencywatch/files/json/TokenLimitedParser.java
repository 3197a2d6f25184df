package org.solvencywatch.files.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.io.UnreadableStreamException;
import org.solvencywatch.i18n.Text;

/** Limits the tokens and the nesting of one JSON value, whose tree takes far more heap than its text. */
final class TokenLimitedParser extends JsonParserDelegate {
    /** A company's every form for every quarter of ten years is about 150,000. */
    private static final int MAX_TOKENS = 1_000_000;

    private static final int MAX_DEPTH = 20;

    private int tokens;

    TokenLimitedParser(JsonParser parser) {
        super(parser);
    }

    void renew() {
        tokens = 0;
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
        if (++tokens > MAX_TOKENS || getParsingContext().getNestingDepth() > MAX_DEPTH) {
            throw new UnreadableStreamException(Text.of(
                    "reading stopped: a reply has more than {} names and values, or {} levels of nesting",
                    "читання перервано: у відповіді понад {} назв і значень або {} рівнів вкладення",
                    MAX_TOKENS,
                    MAX_DEPTH));
        }
        return super.nextToken();
    }

    @Override
    public @Nullable String nextFieldName() throws IOException {
        return nextToken() == JsonToken.FIELD_NAME ? currentName() : null;
    }
}
