package org.solvencywatch.files.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.FormName;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.cell.UnitParser;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.DecodedText;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.CompanyId;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Finds the company, the period and the unit in the rows above a table. */
record TitleParser(TableTitle title) {
    private static final Pattern CODE = Pattern.compile(
            "(?:[єе][дг]рпоу|edrpou|(?<!\\p{L})tin|company.id|ідентифікаційний код|код підприємства)[^\\p{L}0-9]{0,6}((?:[0-9] ){7}[0-9]|[0-9]{1,2} [0-9]{3} [0-9]{3}|[0-9][0-9.,e+]*[0-9])(?![0-9])");
    private static final Pattern KVED =
            Pattern.compile("(?:квед|kved)[^\\p{L}0-9]{0,6}([0-9]{1,2}[.,][0-9]{1,2})(?![0-9])");
    private static final Pattern INLINE_NAME =
            Pattern.compile("(?isu)п[іi]дприємство[\\s\\h_:]++(.*?)[\\s\\h_,]{0,200}+(?:(?:код.)?(?:за.)?єдрпоу.*)?");
    private static final Pattern DATED = Pattern.compile("(?:(?:дата|date):? )?([0-9].{5,25})");
    private static final Pattern LABELLED = Pattern.compile("(?s)([^:]{1,40}):(.+)");
    private static final Set<HeaderField> LABELS = EnumSet.complementOf(
            EnumSet.of(HeaderField.DATE, HeaderField.LINE, HeaderField.UNIT, HeaderField.WITHDRAWN));

    /** A number that may be the company's code, at the end of a line. */
    private static final Pattern BARE_CODE =
            Pattern.compile("(?:^|[^0-9.,/+-] |[^0-9 .,/+-])((?:[0-9] ){7}[0-9]|[0-9]{5,8})$");

    private static final Pattern OTHER_NUMBERS = Pattern.compile(
            "єдрпоу.+[0-9]|коатуу|катоттг|копфг|коду|дкуд|спод|зкгнг|контрольна|тел|адрес|рахун|мфо|дата|date|кількість|№|наказ");
    private static final Pattern LABEL_DECIDES = Pattern.compile(
            "за єдрпоу\\W{0,4}[0-9]|аудит|надавач|підписувач|сертифікат|(?<!\\p{L})(?:кеп|ецп)(?!\\p{L})");
    private static final Pattern NAME_BEFORE_CODE =
            Pattern.compile("(?isu)(.{3,300}?[\"»”])[\\s\\h,]*(?:код.)?за.єдрпоу.*");
    private static final Pattern CONTINUES = Pattern.compile("[а-яіїєґ]|20[0-9]{2} ?р");
    private static final Pattern SECTION_FOUR =
            Pattern.compile("(?:(?:о?крім|кроме|грошові показники|наводяться).{0,250}?)гривнях з копійками");
    private static final Pattern FEW_DECIMALS = Pattern.compile("(?:без|з одним) десятков");

    static TableTitle read(List<GridRow> rows, TableContext context) throws UnreadableException {
        List<String> whole = rows.stream()
                .map(row -> SafeText.cut(String.join(" ", row.filled()), 1000))
                .toList();
        TitleParser reader = new TitleParser(new TableTitle(new EnumMap<>(HeaderField.class), FormName.of(whole)));
        List<String> lines = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            List<String> cells = rows.get(at).filled();
            if (at + 1 < rows.size()
                    && cells.size() > 1
                    && cells.stream().allMatch(HeaderField::isKnown)
                    && !HeaderField.isKnown(rows.get(at + 1).cell(0))) {
                cells = pairs(rows.get(at), rows.get(++at));
            }
            lines.add(DecodedText.requireDecoded(SafeText.cut(String.join(" ", reader.takeLabelled(cells)), 1000)));
        }
        // An auditor's letterhead or a signature's stamp has a code of its own, which is not labelled as on the blank.
        boolean others = context.grid().origin() != GridOrigin.CELLS
                && lines.stream().map(CellParser::plain).anyMatch(LABEL_DECIDES.asPredicate());
        for (String line : lines) {
            if (!others || !CellParser.plain(line).matches(".*(?<!за )єдрпоу.*")) {
                reader.findCodes(line, context.grid().origin());
            }
        }
        if (!reader.title.has(HeaderField.COMPANY) && context.options().company() == null) {
            reader.findUnlabelledCode(whole);
        }
        List<String> sentences = unwrapped(lines);
        TitlePeriodFinder.find(sentences, reader.title);
        reader.findUnit(sentences, context.survey().notation());
        return reader.title;
    }

    /** Joins each line to the one before if it goes on with that one's sentence. */
    private static List<String> unwrapped(List<String> lines) {
        List<String> sentences = new ArrayList<>();
        for (String line : lines) {
            int last = sentences.size() - 1;
            if (last >= 0
                    && sentences.get(last).length() < 1000
                    && CONTINUES.matcher(line).lookingAt()) {
                sentences.set(last, sentences.get(last) + " " + line);
            } else if (!line.isEmpty()) {
                sentences.add(line);
            }
        }
        return sentences;
    }

    private void findCodes(String line, GridOrigin origin) throws UnreadableException {
        String plain = CellParser.plain(line);
        Matcher code = CODE.matcher(plain);
        if (code.find()) {
            Text what = Text.of("the title's code", "код підприємства в заголовку");
            String digits = CellParser.companyId(what, code.group(1).replace(" ", ""));
            if (origin == GridOrigin.RECOGNISED_TEXT && !passesCheckDigit(digits)) {
                throw UnreadableException.value(
                        what,
                        digits,
                        "a code with a right check digit; the text came from character recognition",
                        "код із правильною контрольною цифрою; текст отримано розпізнаванням зображення");
            }
            title.add(HeaderField.COMPANY, digits);
        }
        Matcher name = NAME_BEFORE_CODE.matcher(line);
        if (!title.has(HeaderField.NAME) && name.matches()) {
            title.add(HeaderField.NAME, name.group(1).replaceAll("[\\s\\h]+", " "));
        }
        Matcher kved = KVED.matcher(plain);
        if (kved.find()) {
            title.add(HeaderField.KVED, kved.group(1));
        }
        Matcher dated = DATED.matcher(plain);
        // The date in a printed form's corner is often wrong.
        if (origin == GridOrigin.CELLS && dated.matches() && PeriodParser.isQuarterEnd(dated.group(1))) {
            title.add(HeaderField.DATE, dated.group(1));
        }
    }

    /** Only the check digit tells a code from other numbers. Beside the name, it may have lost its leading zeros. */
    private void findUnlabelledCode(List<String> lines) {
        for (String line : lines) {
            String plain = CellParser.plain(line);
            boolean named = plain.startsWith("підприємство");
            Matcher code = BARE_CODE.matcher(plain);
            if (code.find() && (named || !OTHER_NUMBERS.matcher(plain).find())) {
                String digits = code.group(1).replace(" ", "");
                if ((named || digits.length() == 8) && passesCheckDigit(digits)) {
                    title.add(HeaderField.COMPANY, digits);
                }
            }
        }
    }

    private static boolean passesCheckDigit(String digits) {
        return digits.length() <= 8 && CellParser.isDigits(digits) && !new CompanyId(digits).failsCheckDigit();
    }

    /** The blank's words on section IV of Form 2 can wrap anywhere, so they are cut from the title as a whole. */
    private void findUnit(List<String> sentences, FileNotation notation) throws UnreadableException {
        String all = sentences.stream().map(CellParser::plain).collect(joining(" ¶ "));
        if (FEW_DECIMALS.matcher(all).find()) {
            notation.seeWholeUnits();
        }
        for (String sentence : SECTION_FOUR.matcher(all).replaceAll(" ").split("¶", -1)) {
            UnitParser.ofFiling(sentence).forEach(unit -> title.add(HeaderField.UNIT, unit.toString()));
        }
    }

    /** Interleaves a row of labels with the row of values under it. */
    private static List<String> pairs(GridRow labels, GridRow values) {
        return IntStream.range(0, Math.max(labels.extent(), values.extent()))
                .boxed()
                .flatMap(at -> Stream.of(labels.cell(at), values.cell(at)))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Takes pairs such as "Рік | 2025" and "Назва: Верба", and returns the other cells. */
    private List<String> takeLabelled(List<String> cells) throws UnreadableException {
        List<String> rest = new ArrayList<>();
        for (int at = 0; at < cells.size(); at++) {
            String cell = SafeText.cut(cells.get(at), 1000);
            Matcher inline = LABELLED.matcher(cell);
            Matcher name = INLINE_NAME.matcher(cell);
            String next = at + 1 < cells.size() ? cells.get(at + 1) : "";
            if (inline.matches() && take(inline.group(1), CellParser.stripped(inline.group(2)), "")) {
                continue;
            }
            if (take(cell, next, at + 2 < cells.size() ? cells.get(at + 2) : "")) {
                at++;
            } else if (name.matches() && !name.group(1).isEmpty()) {
                title.add(HeaderField.NAME, name.group(1).replaceAll("[\\s\\h]+", " "));
                rest.add(cell.substring(name.end(1)));
            } else {
                rest.add(cell);
            }
        }
        return rest;
    }

    /** Takes a label's value. One that continues in {@code after} is left to the search of the whole line. */
    private boolean take(String label, String value, String after) throws UnreadableException {
        if (value.isEmpty()
                || !HeaderField.isKnown(label)
                || (HeaderField.isKnown(value) && !HeaderField.PERIOD.goesBy(label))
                || CODE.matcher(CellParser.plain(value)).find()) {
            return false;
        }
        for (HeaderField heading : LABELS) {
            boolean fits = heading.goesBy(label)
                    && switch (heading) {
                        case COMPANY ->
                            !CellParser.isDigits(after)
                                    && CompanyId.isWellFormed(CellParser.bareDigits(value))
                                    && (heading.isOwnName(label) || CellParser.isDigits(value));
                        case PERIOD -> (after.isEmpty() || HeaderField.isKnown(after)) && PeriodParser.isOne(value);
                        case REVISION -> heading.isOwnName(label);
                        default -> true;
                    };
            if (fits) {
                title.add(
                        heading,
                        heading == HeaderField.COMPANY
                                ? CellParser.companyId(PlaceText.field(label), value)
                                : DecodedText.requireDecoded(value));
                return true;
            }
        }
        return false;
    }
}
