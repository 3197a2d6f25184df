package org.solvencywatch.files.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.Reader;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Creates the one kind of XML parser used. It reads no DTD, and so resolves no entities. */
public final class SafeXmlParser {
    private static final int MAX_ATTRIBUTES = 5000;
    private static final XMLInputFactory FACTORY = factory();

    private SafeXmlParser() {}

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, ReadLimits.XML_BYTES);
        // An issuer's report has whole chapters in attributes, and an attribute for each cell of its notes.
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, ReadLimits.XML_BYTES);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, MAX_ATTRIBUTES);
        return factory;
    }

    public static XMLStreamReader open(Reader text) throws XMLStreamException {
        return FACTORY.createXMLStreamReader(text);
    }

    /** The tag's name without its prefix, which differs from writer to writer. */
    public static String tag(XMLStreamReader xml) {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** Empty where the tag has none of that name, under any prefix. */
    public static String attribute(XMLStreamReader xml, String wanted) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            String name = xml.getAttributeLocalName(at);
            if (name.endsWith(wanted)
                    && (name.length() == wanted.length() || name.charAt(name.length() - wanted.length() - 1) == ':')) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    public static UnreadableException refusal(XMLStreamException e) {
        Location at = e.getLocation();
        Text where = at == null
                ? Text.NONE
                : Text.of(
                        " at line " + at.getLineNumber(),
                        " у рядку " + at.getLineNumber() + ", позиція " + at.getColumnNumber());
        String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        Text words = cause.contains("Undeclared general entity")
                ? Text.of(
                        SafeText.cut(cause, 200) + "; entities and DTDs are never resolved",
                        "невідома сутність після знака &; сутності й DTD не обробляються")
                : Text.of(SafeText.cut(cause, 200), inUkrainian(cause));
        return new UnreadableException("bad XML{}: {}", "помилка в XML{}: {}", where, words);
    }

    /** Woodstox tells its errors apart only by their English words. */
    private static String inUkrainian(String cause) {
        if (cause.startsWith("Unexpected EOF") || cause.startsWith("Unexpected end of input")) {
            return "документ обривається";
        }
        if (cause.startsWith("Unexpected close tag")) {
            return "кінцевий тег не відповідає початковому";
        }
        if (cause.startsWith("Duplicate attribute")) {
            return "атрибут наведено двічі";
        }
        if (cause.matches("(?:Unexpected|Illegal|Invalid)(?: \\w+)? character.*")) {
            return "недопустимий у цьому місці символ";
        }
        return cause.contains(" limit ")
                ? "елемент завеликий або вкладений надто глибоко"
                : "порушено структуру документа";
    }
}
