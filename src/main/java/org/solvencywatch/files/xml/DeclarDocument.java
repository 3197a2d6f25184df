package org.solvencywatch.files.xml;

import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.LookAlikeLetters;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/**
 * A {@code DECLAR} XML document's head and body, as text by tag. Of the body only amounts, the name and the KVED are
 * kept: signatories, phones and addresses are personal data.
 */
public record DeclarDocument(Map<String, String> head, Map<String, String> body) {
    private static final Set<String> LABELS = Set.of("FIRM_NAME", "FIRM_KVED", "HNAME", "HKVED");

    public static DeclarDocument parse(Reader text) throws UnreadableException {
        DeclarDocument found = new DeclarDocument(new HashMap<>(), new LinkedHashMap<>());
        boolean hasBody = false;
        try {
            XMLStreamReader xml = SafeXmlParser.open(text);
            List<String> path = new ArrayList<>();
            StringBuilder content = new StringBuilder();
            for (int tags = 0; xml.hasNext(); ) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        path.add(LookAlikeLetters.inLatin(SafeXmlParser.tag(xml)));
                        content.setLength(0);
                        hasBody |= path.size() == 2 && path.get(1).equals("DECLARBODY");
                        if (!path.get(0).equals("DECLAR")) {
                            throw new UnreadableException(
                                    "the XML's root is {}, not DECLAR{}",
                                    "кореневий елемент XML — {}, а має бути DECLAR{}",
                                    SafeText.quote(xml.getLocalName()),
                                    path.get(0).matches("WORKBOOK|HTML|TABLE")
                                            ? Text.of(
                                                    "; save a spreadsheet as XLSX or CSV",
                                                    "; збережіть таблицю як XLSX або CSV")
                                            : Text.NONE);
                        }
                        if (++tags > ReadLimits.XML_TAGS) {
                            throw new UnreadableException(
                                    "it has more than {} tags", "у документі понад {} тегів", ReadLimits.XML_TAGS);
                        }
                    }
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> content.append(xml.getText());
                    case XMLStreamConstants.END_ELEMENT -> {
                        found.keep(path, CellParser.stripped(content.toString()));
                        path.remove(path.size() - 1);
                        content.setLength(0);
                    }
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw SafeXmlParser.refusal(e);
        }
        if (!hasBody) {
            throw new UnreadableException("DECLAR has no DECLARBODY", "у DECLAR немає елемента DECLARBODY");
        }
        return found;
    }

    /** {@code LINKED_DOCS} repeats the head's tags for other documents, so only the head's own children count. */
    private void keep(List<String> path, String text) throws UnreadableException {
        if (path.size() < 3 || text.isEmpty()) {
            return;
        }
        String tag = path.get(path.size() - 1);
        boolean inHead = path.size() == 3 && path.get(1).equals("DECLARHEAD");
        if (!inHead && !(path.get(1).equals("DECLARBODY") && (LABELS.contains(tag) || AmountTag.of(tag) != null))) {
            return;
        }
        String earlier = (inHead ? head : body).put(tag, text);
        if (earlier != null && !earlier.equals(text)) {
            throw new UnreadableException(
                    "tag {} comes twice, as {} and {}",
                    "тег {} наведено двічі, зі значеннями {} і {}",
                    PlaceText.name(tag),
                    SafeText.quote(earlier),
                    SafeText.quote(text));
        }
    }

    String required(String tag) throws UnreadableException {
        String text = head.get(tag);
        if (text == null) {
            throw new UnreadableException("DECLARHEAD has no {}", "у DECLARHEAD немає тегу {}", PlaceText.name(tag));
        }
        return text;
    }

    /** The name or the KVED, whose tag differs between the statistics service and the Tax Service. */
    @Nullable
    String label(String tag, String otherTag) throws UnreadableException {
        String text = body.getOrDefault(tag, body.get(otherTag));
        return text == null ? null : DecodedText.requireDecoded(text);
    }
}
