package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;

/** One annual filing, saved in every way that is read. */
public record ResavedFiling(RawFiling filing) {
    private static final Charset WINDOWS = Charset.forName("windows-1251");

    /** What a filing's line has in each column, or null. */
    private record Amounts(Form form, String code, Double current, Double comparative) {}

    public Map<String, byte[]> ways() throws IOException {
        Map<String, byte[]> ways = new LinkedHashMap<>();
        String xml = taxXml();
        addEncodings(ways, "tax", xml);
        addWrappings(ways, "tax", ("<?xml version=\"1.0\" encoding=\"windows-1251\"?>" + xml).getBytes(WINDOWS));
        Map<String, DoubleFunction<String>> spellings = new LinkedHashMap<>();
        spellings.put("plain", amount -> BigDecimal.valueOf(amount).toPlainString());
        spellings.put("commas", amount -> grouped(amount).replace(",", "\u00a0").replace('.', ','));
        spellings.put("groups", ResavedFiling::grouped);
        for (Map.Entry<String, DoubleFunction<String>> spelling : spellings.entrySet()) {
            DoubleFunction<String> spell = spelling.getValue();
            Map<String, String> layouts = new TreeMap<>(Map.of(
                    "wide", wide(spell, false),
                    "wide-tax", wide(spell, true),
                    "long", inLines(spell),
                    "printed", printed(spell, "тис. грн"),
                    "printed-hryvnias",
                            printed(
                                    amount -> spell.apply(BigDecimal.valueOf(amount)
                                            .movePointRight(3)
                                            .doubleValue()),
                                    "грн")));
            for (Map.Entry<String, String> layout : layouts.entrySet()) {
                String name = layout.getKey() + "-" + spelling.getKey();
                String table = layout.getValue();
                addEncodings(ways, name, table);
                ways.put(
                        name + "-tabs",
                        table.replace(';', '\t')
                                .toUpperCase(Locale.ROOT)
                                .replace("\n", "\r\n")
                                .getBytes(UTF_8));
                ways.put(
                        name + "-quoted",
                        table.replaceAll("[^;\n]+", "\"$0\"").replace(';', ',').getBytes(UTF_8));
                ways.put(name + "-xlsx", PackedFiles.workbook("Примітки", table));
            }
        }
        addWrappings(ways, "xlsx", ways.get("printed-plain-xlsx"));
        ways.remove("xlsx-noise");
        return ways;
    }

    public static void addEncodings(Map<String, byte[]> ways, String name, String text) {
        ways.put(name + "-utf8", text.getBytes(UTF_8));
        ways.put(name + "-bom", ("\uFEFF" + text).getBytes(UTF_8));
        ways.put(name + "-utf16", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE));
        ways.put(name + "-1251", text.getBytes(WINDOWS));
    }

    public static void addWrappings(Map<String, byte[]> ways, String name, byte[] file) throws IOException {
        ways.put(name + "-noise", PackedFiles.amidNoise(file, 1));
        ways.put(name + "-signed", PackedFiles.signed(file));
        ways.put(
                name + "-zip",
                PackedFiles.zipAs(
                        Charset.forName("IBM866"), ZipEntry.DEFLATED, "Баланс.XML_2026-06-05 16:47:46.xml", file));
        ways.put(name + "-zip-in-zip", PackedFiles.zip("звіти.zip", PackedFiles.zip("звіт", file)));
    }

    private static String grouped(double amount) {
        String digits = String.format(Locale.US, "%,.5f", Math.abs(amount));
        return amount < 0 ? "(" + digits + ")" : digits;
    }

    private List<Amounts> lines() {
        List<Amounts> lines = new ArrayList<>();
        filing.statements().forEach((form, columns) -> {
            Map<String, Double> before = columns.comparative() == null ? Map.of() : columns.comparative();
            Stream.concat(columns.current().keySet().stream(), before.keySet().stream())
                    .distinct()
                    .sorted()
                    .forEach(code ->
                            lines.add(new Amounts(form, code, columns.current().get(code), before.get(code))));
        });
        return lines;
    }

    private static String cell(Double amount, DoubleFunction<String> spell, String blank) {
        return amount == null ? blank : spell.apply(amount);
    }

    /** As the form prints them: a balance has 1 January first. */
    private static List<Double> inOrder(Amounts line) {
        return line.form() == Form.BALANCE
                ? Arrays.asList(line.comparative(), line.current())
                : Arrays.asList(line.current(), line.comparative());
    }

    private String taxXml() {
        StringBuilder body = new StringBuilder();
        for (Amounts line : lines()) {
            for (int at = 0; at < 2; at++) {
                String tag = "R" + line.code() + "G" + (at + 3);
                body.append("<" + tag + ">"
                        + cell(
                                inOrder(line).get(at),
                                amount -> BigDecimal.valueOf(amount).toPlainString(),
                                "") + "</" + tag + ">");
            }
        }
        Set<Form> forms = filing.statements().keySet();
        String sub = forms.size() > 1
                ? "011"
                : forms.contains(Form.BALANCE) ? "001" : forms.contains(Form.INCOME) ? "002" : "009";
        return "<DECLAR><DECLARHEAD><TIN>" + filing.companyId() + "</TIN><C_DOC>J09</C_DOC><C_DOC_SUB>" + sub
                + "</C_DOC_SUB><PERIOD_MONTH>12</PERIOD_MONTH><PERIOD_YEAR>" + filing.year()
                + "</PERIOD_YEAR><C_DOC_STAN>1</C_DOC_STAN><LINKED_DOCS><DOC><C_DOC>J01</C_DOC><C_DOC_STAN>3</C_DOC_STAN></DOC></LINKED_DOCS>"
                + "</DECLARHEAD><DECLARBODY><HNAME>ТОВ «Верба»</HNAME>" + body + "</DECLARBODY></DECLAR>";
    }

    private String wide(DoubleFunction<String> spell, boolean tax) {
        StringBuilder headings =
                new StringBuilder(tax ? "TIN;FULL_NAME;PERIOD_MONTH;PERIOD_YEAR" : "ЄДРПОУ;Назва;Квартал;Рік");
        StringBuilder row = new StringBuilder(
                Long.parseLong(filing.companyId()) + ";ТОВ «Верба»;" + (tax ? 12 : 4) + ";" + filing.year());
        for (Amounts line : lines()) {
            headings.append((tax ? ";R#G3;R#G4" : ";#;#_comparative").replace("#", line.code()));
            (tax ? inOrder(line) : Arrays.asList(line.current(), line.comparative()))
                    .forEach(amount -> row.append(';').append(cell(amount, spell, tax ? "null" : "")));
        }
        return headings + "\n" + row + "\n";
    }

    private String inLines(DoubleFunction<String> spell) {
        return "Вивантаження\n\ncompany_id;period;line;current;comparative\n"
                + lines().stream()
                        .map(line -> String.join(
                                ";",
                                filing.companyId(),
                                "31.12." + filing.year(),
                                line.code(),
                                cell(line.current(), spell, "—"),
                                cell(line.comparative(), spell, "")))
                        .collect(joining("\n"));
    }

    private String printed(DoubleFunction<String> spell, String unit) {
        StringBuilder page = new StringBuilder(
                "Підприємство;ТОВ «Верба»;за ЄДРПОУ;" + filing.companyId() + "\nОдиниця виміру: " + unit + "\n");
        Form last = null;
        for (Amounts line : lines()) {
            if (line.form() != last) {
                last = line.form();
                page.append(
                        last == Form.BALANCE
                                ? "Баланс на 31 грудня " + filing.year()
                                        + " р.\nАктив;Код рядка;На початок звітного періоду;На кінець звітного періоду\n"
                                : "\nЗвіт за " + filing.year()
                                        + " рік\nСтаття;Код рядка;За звітний період;За аналогічний період попереднього року\n");
                page.append("1;2;3;4\n");
            }
            page.append("Стаття балансу;").append(line.code());
            inOrder(line).forEach(amount -> page.append(';').append(cell(amount, spell, "-")));
            page.append('\n');
        }
        return page + "Керівник\n";
    }
}
