package org.solvencywatch.files.xml;

import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.LookAlikeLetters;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;

/**
 * An issuer's report to the securities commission: its root's attributes and the rows of its statements. Of a row only
 * amounts, the KVED and the balance's date are kept: signatories and addresses are personal data.
 */
public record IssuerDocument(Map<String, String> root, List<Row> rows) {
    /**
     * A row of a statement's table, with its attributes by upper-case name.
     *
     * @param section the path from the root to the table, such as {@code FIN-GENERAL}; empty for the root's own child
     */
    record Row(String section, String table, Map<String, String> values) {}

    private static final Pattern ROOT = Pattern.compile("(?i)<(?:\\w{1,20}:)?root\\s");
    private static final Pattern OF_COMMISSION = Pattern.compile("(?i)\\sD_EDRPOU\\s{0,9}=|nssmc\\.gov\\.ua/Schem");
    private static final Set<String> OF_ROOT = Set.of("D_EDRPOU", "D_NAME", "STD", "FID", "REGDATE");
    private static final Pattern OF_ROW = Pattern.compile("KVED|DATE1|.*[0-9]{2}.*");
    private static final Pattern STATEMENT_TABLE = Pattern.compile("DTS(?:BP|FP|RK).*");
    private static final int MAX_DEPTH = 20;
    private static final int LONGEST_NAME = 40;

    /** A report has under a thousand amounts, or some thousands with its notes. */
    private static final int MAX_VALUES = 100_000;

    public static boolean starts(String head) {
        return ROOT.matcher(head).find() && OF_COMMISSION.matcher(head).find();
    }

    public static IssuerDocument parse(Reader text) throws UnreadableException {
        Map<String, String> root = Map.of();
        List<Row> rows = new ArrayList<>();
        List<String> path = new ArrayList<>();
        try {
            XMLStreamReader xml = SafeXmlParser.open(text);
            for (int tags = 0, values = 0; xml.hasNext(); ) {
                int event = xml.next();
                if (event == XMLStreamConstants.END_ELEMENT) {
                    path.remove(path.size() - 1);
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    if (path.isEmpty()) {
                        root = attributes(xml, OF_ROOT::contains);
                    } else if (isOfStatement(path)) {
                        Row row = new Row(
                                String.join("/", path.subList(1, path.size() - 1)),
                                path.get(path.size() - 1),
                                attributes(xml, OF_ROW.asMatchPredicate()));
                        values += row.values().size() + 1;
                        rows.add(row);
                    }
                    path.add(name(SafeXmlParser.tag(xml)));
                    requireWithinLimits(++tags, values, path.size());
                }
            }
        } catch (XMLStreamException e) {
            throw SafeXmlParser.refusal(e);
        }
        return new IssuerDocument(root, rows);
    }

    /** Whether the last element of the path is a statement's table, or anything in a section of statements. */
    private static boolean isOfStatement(List<String> path) {
        return path.size() > 1
                && (STATEMENT_TABLE.matcher(path.get(path.size() - 1)).matches()
                        || path.stream().anyMatch(name -> name.startsWith("FIN-")));
    }

    private static void requireWithinLimits(int tags, int values, int depth) throws UnreadableException {
        if (tags > ReadLimits.XML_TAGS || values > MAX_VALUES || depth > MAX_DEPTH) {
            throw new UnreadableException(
                    "it has more than {} tags, {} amounts or {} levels of nesting",
                    "у документі понад {} тегів, {} сум або {} рівнів вкладення",
                    ReadLimits.XML_TAGS,
                    MAX_VALUES,
                    MAX_DEPTH);
        }
    }

    private static Map<String, String> attributes(XMLStreamReader xml, Predicate<String> wanted)
            throws UnreadableException {
        Map<String, String> found = new LinkedHashMap<>();
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            String name = name(xml.getAttributeLocalName(at));
            String value = wanted.test(name) ? CellParser.stripped(xml.getAttributeValue(at)) : "";
            String earlier = value.isEmpty() ? null : found.put(name, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new UnreadableException(
                        "attribute {} comes twice", "атрибут {} наведено двічі", PlaceText.name(name));
            }
        }
        return found;
    }

    private static String name(String written) {
        return LookAlikeLetters.inLatin(SafeText.cut(written.substring(written.indexOf(':') + 1), LONGEST_NAME));
    }

    String required(String attribute) throws UnreadableException {
        String text = root.get(attribute);
        if (text == null) {
            throw new UnreadableException(
                    "the report's root has no {}", "у кореневому елементі звіту немає {}", PlaceText.name(attribute));
        }
        return text;
    }

    /** The first value of an attribute in any of the rows. */
    static String first(List<Row> rows, String attribute) {
        return rows.stream()
                .map(row -> row.values().getOrDefault(attribute, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }
}
