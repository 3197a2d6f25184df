package org.solvencywatch.analysis.banktables;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.solvencywatch.filing.SafeText;

/** Reads a file of the central bank's tables. A fault throws an IllegalArgumentException that names its line. */
public final class BankTablesReader {
    /** The tables are stored with the rules, in one Kafka record. */
    private static final int MAX_CHARACTERS = 100_000;

    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]{1,9}([.,][0-9]{1,9})?");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private record Line(int number, String key, List<String> words) {
        IllegalArgumentException fault(String cause) {
            return new IllegalArgumentException("line " + number + ": " + cause);
        }
    }

    private final Deque<Line> lines = new ArrayDeque<>();
    private final StringBuilder canonical = new StringBuilder();
    private final Set<String> covered = new HashSet<>();

    private BankTablesReader() {}

    public static BankTables read(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new IllegalArgumentException("the tables have over " + MAX_CHARACTERS + " characters");
        }
        BankTablesReader reader = new BankTablesReader();
        List<String> written = text.lines().toList();
        for (int i = 0; i < written.size(); i++) {
            List<String> words = SPACES.splitAsStream(
                            written.get(i).split("#", 2)[0].replace('−', '-'))
                    .filter(word -> !word.isEmpty())
                    .toList();
            if (!words.isEmpty()) {
                reader.lines.add(new Line(i + 1, words.get(0), words.subList(1, words.size())));
            }
        }
        return reader.tables();
    }

    private BankTables tables() {
        Line heading = next("edition");
        String edition = String.join(" ", heading.words());
        if (edition.isEmpty()
                || edition.length() > 40
                || !SafeText.oneLine(edition).equals(edition)) {
            throw heading.fault("name the edition in up to 40 characters, such as its date");
        }
        keep(heading, heading.words());
        List<DebtorModel> models = new ArrayList<>();
        while (!lines.isEmpty()) {
            models.add(model());
        }
        for (String needed : List.of("large other", "small other")) {
            if (!covered.contains(needed)) {
                throw new IllegalArgumentException("there is no 'model " + needed + "'");
            }
        }
        return new BankTables(edition, List.copyOf(models), canonical.toString());
    }

    private DebtorModel model() {
        Line heading = next("model");
        if (!String.join(" ", heading.words()).matches("(large|small) ([A-U]+|other)")) {
            throw heading.fault("write large or small, and then the Latin letters of KVED sections or 'other'");
        }
        String size = heading.words().get(0);
        String sections = heading.words().get(1);
        for (String each : sections.equals(DebtorModel.OTHER)
                ? List.of(sections)
                : sections.chars().mapToObj(Character::toString).toList()) {
            if (!covered.add(size + " " + each)) {
                throw heading.fault(size + " " + each + " has a model already");
            }
        }
        keep(heading, heading.words());
        BigDecimal intercept = numbers(next("intercept"), 1).get(0);
        List<BigDecimal> floors =
                ordered(next("floors"), DebtorModel.CLASSES - 1, Comparator.reverseOrder(), "descend");
        List<BigDecimal> from = percentages(next("pd_from"), Collections.nCopies(DebtorModel.CLASSES, BigDecimal.ZERO));
        List<BigDecimal> to = percentages(next("pd_to"), from);
        List<DebtorModel.Term> terms = new ArrayList<>();
        do {
            terms.add(term(terms));
        } while (!lines.isEmpty() && !lines.element().key().equals("model"));
        return new DebtorModel(size.equals("small"), sections, intercept, floors, from, to, List.copyOf(terms));
    }

    private DebtorModel.Term term(List<DebtorModel.Term> earlier) {
        Line heading = next("ratio");
        List<BigDecimal> numberAndWeight = numbers(heading, 2);
        int ratio = numberAndWeight.get(0).intValue();
        if (numberAndWeight.get(0).scale() > 0 || ratio < 1 || ratio > DebtorModel.RATIOS) {
            throw heading.fault("a ratio's number is from 1 to " + DebtorModel.RATIOS);
        }
        if (earlier.stream().anyMatch(term -> term.ratio() == ratio)) {
            throw heading.fault("the model has ratio " + ratio + " already");
        }
        Line line = next("cuts");
        List<BigDecimal> cuts = ordered(line, Math.max(1, line.words().size()), Comparator.naturalOrder(), "ascend");
        return new DebtorModel.Term(ratio, numberAndWeight.get(1), cuts, numbers(next("points"), cuts.size() + 1));
    }

    private List<BigDecimal> percentages(Line line, List<BigDecimal> least) {
        List<BigDecimal> values = numbers(line, least.size());
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).compareTo(least.get(i)) < 0 || values.get(i).compareTo(HUNDRED) > 0) {
                throw line.fault(
                        line.words().get(i) + " is outside " + least.get(i).toPlainString() + " to 100");
            }
        }
        return values;
    }

    private List<BigDecimal> ordered(Line line, int count, Comparator<BigDecimal> order, String verb) {
        List<BigDecimal> values = numbers(line, count);
        if (!values.equals(values.stream().distinct().sorted(order).toList())) {
            throw line.fault("the " + line.key() + " must " + verb);
        }
        return values;
    }

    /** The regulation prints decimal commas. Spaces part the numbers, so a comma can be nothing else. */
    private List<BigDecimal> numbers(Line line, int count) {
        List<BigDecimal> values = new ArrayList<>();
        for (String word : line.words()) {
            if (!NUMBER.matcher(word).matches()) {
                throw line.fault(SafeText.quote(word) + " is not a number such as -0.25");
            }
            values.add(new BigDecimal(word.replace(',', '.')).stripTrailingZeros());
        }
        if (values.size() != count) {
            throw line.fault("'" + line.key() + "' has " + values.size() + " numbers, and needs " + count);
        }
        keep(line, values.stream().map(BigDecimal::toPlainString).toList());
        return List.copyOf(values);
    }

    private void keep(Line line, List<String> words) {
        canonical.append(line.key()).append(' ').append(String.join(" ", words)).append('\n');
    }

    private Line next(String key) {
        Line line = lines.poll();
        if (line == null) {
            throw new IllegalArgumentException("the file ends where '" + key + "' should come");
        }
        if (!line.key().equals(key)) {
            throw line.fault("'" + key + "' should come here, not " + SafeText.quote(line.key()));
        }
        return line;
    }
}
