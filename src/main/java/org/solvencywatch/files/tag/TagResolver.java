package org.solvencywatch.files.tag;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTag;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.CellParser;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.files.cell.LineCodeParser;
import org.solvencywatch.files.io.PlaceText;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.Form;
import org.solvencywatch.i18n.Text;

/** Gives the tags of one exported form their lines and columns. Unlike an official document, it may not name its form. */
public final class TagResolver {
    /** For tags like {@code D1_1195_01}, whose columns no official schema defines. */
    public static final Text NUMBERED_COLUMNS = Text.of(
            "in tags like D1_1195_01, _01 is taken as the start of the year and _02 as its end, as on the printed form",
            "у тегах на зразок D1_1195_01 графу _01 прочитано як початок року, а _02 — як кінець, як у друкованій формі");

    /** How an amount counts in its line. */
    public enum Part {
        WHOLE,
        INFLOW,
        OUTFLOW
    }

    /** Where a tag's amount goes. */
    public record Target(AmountTarget.Line line, Part part) {
        /** Filers write an outflow with a minus or without. */
        public BigDecimal signed(BigDecimal amount) {
            return part == Part.OUTFLOW ? amount.abs().negate() : amount;
        }
    }

    private final FormLabel label;
    private final CashFlowEvidence evidence;
    private final @Nullable FormColumns declared;

    public TagResolver(FormLabel label, CashFlowEvidence evidence) throws UnreadableException {
        this.label = label;
        this.evidence = evidence;
        this.declared = label.columns();
    }

    /** Whether the cell is blank or a zero. */
    public static boolean isNothing(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            if ("0.,-() ".indexOf(cell.charAt(at)) < 0) {
                return CellParser.isBlank(cell);
            }
        }
        return true;
    }

    /** Whether the tag shows its form to be a consolidated one. */
    public static boolean showsConsolidated(AmountTag tag, String cell) {
        return tag.isOfConsolidatedLine() && !isNothing(cell);
    }

    /** Null where the cell adds nothing. An amount that has no place is refused, since it would count as zero. */
    public @Nullable Target targetOf(AmountTag tag, String written, String cell) throws UnreadableException {
        if (CellParser.isBlank(cell)) {
            return null;
        }
        boolean zero = isNothing(cell);
        Form form = tag.form();
        if (tag.isOld() && !zero) {
            throw LineCodeParser.refusal(tag.code());
        }
        // An export of many forms may fill the other forms' columns with zeros.
        if (form == null || (zero && declared != null && !declared.has(form))) {
            return null;
        }
        Target target = form == Form.CASH_FLOW ? inCashFlow(tag, written, zero) : inTwoColumns(tag, form);
        if (target == null && !zero) {
            throw new UnreadableException(
                    "tag {} holds an amount, but is not a column of its form",
                    "тег {} містить суму, але такої графи в цій формі немає",
                    PlaceText.name(written));
        }
        return target;
    }

    private @Nullable Target inTwoColumns(AmountTag tag, Form form) {
        AmountTarget.Line line = tag.line();
        boolean foreign = declared != null
                && declared.has(form)
                && label.service().equals("S01")
                && tag.isOfStatisticsService()
                && declared.targetOf(tag) == null;
        return line == null || foreign ? null : new Target(line, Part.WHOLE);
    }

    private @Nullable Target inCashFlow(AmountTag tag, String written, boolean zero) throws UnreadableException {
        CashFlowMethod stated = declared != null && declared.has(Form.CASH_FLOW)
                ? declared.hasOutflows() ? CashFlowMethod.INDIRECT : CashFlowMethod.DIRECT
                : label.method();
        CashFlowMethod method = evidence.columns(stated);
        int column = tag.cashFlowColumn();
        if (column == 0 || (method == null && column > 3 && zero)) {
            return null;
        }
        if (method == null && column > 3) {
            throw new UnreadableException(
                    "tag {} is ambiguous: the amounts and the form's code do not show whether Form 3 has two columns or four",
                    "тег {} неоднозначний: із сум і коду форми не видно, дві графи у формі № 3 чи чотири",
                    PlaceText.name(written));
        }
        if (method != CashFlowMethod.INDIRECT) {
            return inTwoColumns(tag, Form.CASH_FLOW);
        }
        return new Target(
                AmountTarget.Line.of(
                        Integer.parseInt(tag.code()), column <= 4 ? ColumnSide.CURRENT : ColumnSide.COMPARATIVE),
                column % 2 == 0 ? Part.OUTFLOW : Part.INFLOW);
    }
}
