package org.solvencywatch.web.desk;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;
import org.solvencywatch.web.shared.HttpException;

/** Reads the JSON body of a request strictly, so that a misspelt field is an error and not ignored. */
public final class JsonBodies {
    /** Twice what the largest portfolio has. It bounds the memory of the parsed tree. */
    private static final long MAX_TOKENS = 1_200_000;

    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxTokenCount(MAX_TOKENS)
                            .build())
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private JsonBodies() {}

    public static JsonNode object(InputStream body, List<String> known) throws IOException {
        try {
            return requireObject(JSON.readTree(body), "the body", known);
        } catch (StreamConstraintsException e) {
            throw new HttpException(413, "The JSON is too long or too deep.", "JSON задовгий або заглибокий.");
        } catch (JsonProcessingException e) {
            var at = e.getLocation();
            throw new HttpException(
                    400,
                    "The body is not JSON{}: {}.",
                    "Тіло запиту — не JSON{}: {}.",
                    at == null
                            ? Text.NONE
                            : Text.of(
                                    " at line {}, column {}",
                                    " у рядку {}, позиція {}",
                                    at.getLineNr(),
                                    at.getColumnNr()),
                    SafeText.oneLine(SafeText.cut(e.getOriginalMessage().split(" \\(|: ", 2)[0], 100)));
        } catch (CharConversionException e) {
            throw new HttpException(400, "The body is not in UTF-8.", "Тіло запиту не в UTF-8.");
        }
    }

    public static JsonNode requireObject(JsonNode value, String place, List<String> known) {
        if (!value.isObject()) {
            throw new HttpException(400, "{} must be a JSON object.", "{} має бути об’єктом JSON.", place);
        }
        value.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                throw new HttpException(
                        400,
                        "{} has no field {}. Known: {}.",
                        "{} не має поля {}. Відомі: {}.",
                        place,
                        SafeText.quote(name),
                        String.join(", ", known));
            }
        });
        return value;
    }

    /** Null where the field is missing or null. */
    public static @Nullable String text(JsonNode body, String field) {
        if (body.hasNonNull(field) && !body.get(field).isTextual()) {
            throw new HttpException(400, "{}: give a string.", "{}: потрібен рядок.", field);
        }
        return body.path(field).textValue();
    }
}
