package org.solvencywatch.files.tag;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.FileNotation;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.cell.WrittenNumber;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Text;

/** Collects the tagged amounts of one form in a document, and puts them into a filing, all or none. */
public final class TaggedAmounts {
    /** {@code typed} is for a JSON number, which always has a decimal point. */
    private record Entry(AmountTag tag, String written, String cell, boolean typed) {}

    private final List<Entry> entries = new ArrayList<>();

    public void add(AmountTag tag, String written, String cell, boolean typed) {
        entries.add(new Entry(tag, written, cell, typed));
    }

    /** Whether some such tag holds more than a blank or a zero. */
    public boolean hasAmount(Predicate<AmountTag> wanted) {
        return entries.stream().anyMatch(entry -> wanted.test(entry.tag()) && !TagResolver.isNothing(entry.cell()));
    }

    public void into(RawFiling.Builder filing, FormLabel label, AmountUnit unit, ReadOptions options)
            throws UnreadableException {
        requireBothSides();
        CashFlowEvidence evidence = new CashFlowEvidence();
        entries.forEach(entry -> evidence.see(entry.tag(), entry.cell()));
        TagResolver resolver = new TagResolver(label, evidence);
        FileNotation notation = FileNotation.ofDocument(
                entries.stream()
                        .filter(entry -> !entry.typed())
                        .map(Entry::cell)
                        .toList(),
                options);
        Set<Form> present = EnumSet.noneOf(Form.class);
        Map<TagResolver.Target, BigDecimal> parts = new LinkedHashMap<>();
        for (Entry entry : entries) {
            TagResolver.Target target = resolver.targetOf(entry.tag(), entry.written(), entry.cell());
            if (target == null) {
                continue;
            }
            present.add(target.line().form());
            BigDecimal amount = amount(entry, target, notation);
            BigDecimal earlier = amount.signum() == 0 ? null : parts.put(target, amount);
            if (earlier != null && earlier.compareTo(amount) != 0) {
                throw new UnreadableException(
                        "tag {} comes twice, as {} and {}",
                        "тег {} наведено двічі, зі значеннями {} і {}",
                        PlaceText.name(entry.written()),
                        SafeText.quote(earlier.toPlainString()),
                        SafeText.quote(amount.toPlainString()));
            }
        }
        Map<AmountTarget.Line, BigDecimal> lines = new LinkedHashMap<>();
        parts.forEach((target, amount) -> lines.merge(target.line(), amount, BigDecimal::add));
        present.forEach(filing::current);
        lines.forEach((line, amount) ->
                line.in(filing).put(line.key(), (line.isMoney() ? unit : AmountUnit.THOUSANDS).toThousands(amount)));
    }

    private static BigDecimal amount(Entry entry, TagResolver.Target target, FileNotation notation)
            throws UnreadableException {
        Text what = Text.of("tag {}", "тег {}", PlaceText.name(entry.written()));
        WrittenNumber number = FileNotation.numeral(what, entry.cell());
        BigDecimal amount = notation.value(what, entry.cell(), number, entry.typed());
        boolean ofTheForm =
                target.part() == TagResolver.Part.WHOLE && target.line().isPrintedInBrackets();
        return number.bracketed() && ofTheForm ? amount.abs() : target.signed(amount);
    }

    /** A summary that gives total assets alone would read as a company with no debts. */
    private void requireBothSides() throws UnreadableException {
        boolean assets = hasAmount(tag -> tag.form() == Form.BALANCE && Integer.parseInt(tag.code()) < 1400);
        boolean liabilities = hasAmount(tag -> tag.form() == Form.BALANCE && Integer.parseInt(tag.code()) >= 1400);
        if (assets != liabilities
                && hasAmount(tag -> tag.code().equals("1300") || tag.code().equals("1900"))) {
            throw new UnreadableException(
                    "the balance has a total, and lacks its {}",
                    "у балансі є підсумок, але немає {}",
                    assets ? Text.of("equity and liabilities", "пасиву") : Text.of("assets", "активу"));
        }
    }
}
