package org.solvencywatch.files;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.solvencywatch.filing.Excerpt;

/**
 * The flat head and body of a {@code DECLAR} document, as text by tag. Of the body only amounts, the name and the
 * activity are kept: signatories, phones and addresses are personal data.
 */
record Declaration(Map<String, String> head, Map<String, String> body) {
    private static final Pattern KEPT = Pattern.compile("FIRM_NAME|FIRM_KVED|[A-Z][0-9]{3,4}(_[0-9])?");
    private static final XMLInputFactory XML = factory();

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        factory.setProperty(WstxInputProperties.P_MAX_CHARACTERS, 16L << 20);
        return factory;
    }

    static Declaration parse(Reader text) throws Unreadable {
        Declaration found = new Declaration(new HashMap<>(), new LinkedHashMap<>());
        try {
            XMLStreamReader xml = XML.createXMLStreamReader(text);
            List<String> path = new ArrayList<>();
            StringBuilder content = new StringBuilder();
            while (xml.hasNext()) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        path.add(xml.getLocalName().toUpperCase(Locale.ROOT));
                        content.setLength(0);
                        if (!path.get(0).equals("DECLAR")) {
                            throw new Unreadable(
                                    "the XML's root is " + Excerpt.of(xml.getLocalName()) + ", not DECLAR");
                        }
                    }
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> content.append(xml.getText());
                    case XMLStreamConstants.END_ELEMENT -> {
                        if (path.size() == 3) {
                            found.keep(
                                    path.get(1), path.get(2), content.toString().strip());
                        }
                        path.remove(path.size() - 1);
                        content.setLength(0);
                    }
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            String where =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
            throw new Unreadable("bad XML" + where + ": "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
        return found;
    }

    private void keep(String section, String tag, String text) throws Unreadable {
        boolean inHead = section.equals("DECLARHEAD");
        if (text.isEmpty()
                || !(inHead
                        || (section.equals("DECLARBODY") && KEPT.matcher(tag).matches()))) {
            return;
        }
        String earlier = (inHead ? head : body).put(tag, DecodedText.requireDecoded(text));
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
}
