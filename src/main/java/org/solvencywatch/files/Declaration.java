package org.solvencywatch.files;

import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.filing.Excerpt;

/**
 * The flat head and body of a {@code DECLAR} document, as text by tag. Of the body only amounts, the name and the
 * activity are kept: signatories, phones and addresses are personal data.
 */
record Declaration(Map<String, String> head, Map<String, String> body) {
    private static final Set<String> LABELS = Set.of("FIRM_NAME", "FIRM_KVED", "HNAME", "HKVED");

    static Declaration parse(Reader text) throws Unreadable {
        Declaration found = new Declaration(new HashMap<>(), new LinkedHashMap<>());
        boolean hasBody = false;
        try {
            XMLStreamReader xml = Xml.open(text);
            List<String> path = new ArrayList<>();
            StringBuilder content = new StringBuilder();
            for (int tags = 0; xml.hasNext(); ) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        path.add(Xml.tag(xml).toUpperCase(Locale.ROOT));
                        content.setLength(0);
                        hasBody |= path.size() == 2 && path.get(1).equals("DECLARBODY");
                        if (!path.get(0).equals("DECLAR")) {
                            throw new Unreadable("the XML's root is " + Excerpt.of(xml.getLocalName()) + ", not DECLAR"
                                    + (path.get(0).matches("WORKBOOK|HTML|TABLE")
                                            ? "; save a spreadsheet as XLSX or CSV"
                                            : ""));
                        }
                        if (++tags > Bounds.XML_TAGS) {
                            throw new Unreadable("it has more than " + Bounds.XML_TAGS + " tags");
                        }
                    }
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> content.append(xml.getText());
                    case XMLStreamConstants.END_ELEMENT -> {
                        found.keep(path, Cells.stripped(content.toString()));
                        path.remove(path.size() - 1);
                        content.setLength(0);
                    }
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw Xml.refusal(e);
        }
        if (!hasBody) {
            throw new Unreadable("DECLAR has no DECLARBODY");
        }
        return found;
    }

    /** {@code LINKED_DOCS} repeats the head's tags for other documents, so only the head's own children count. */
    private void keep(List<String> path, String text) throws Unreadable {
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
            throw new Unreadable("tag " + tag + " comes twice, as " + Excerpt.of(earlier) + " and " + Excerpt.of(text));
        }
    }

    String required(String tag) throws Unreadable {
        String text = head.get(tag);
        if (text == null) {
            throw new Unreadable("DECLARHEAD has no " + tag);
        }
        return text;
    }

    /** The two services have different tags for it. */
    @Nullable
    String label(String tag, String otherTag) throws Unreadable {
        String text = body.getOrDefault(tag, body.get(otherTag));
        return text == null ? null : DecodedText.requireDecoded(text);
    }
}
