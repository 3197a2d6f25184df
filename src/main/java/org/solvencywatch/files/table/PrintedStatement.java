package org.solvencywatch.files.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.AmountTarget;
import org.solvencywatch.files.cell.ColumnSide;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Form;
import org.solvencywatch.filing.FormSums;
import org.solvencywatch.filing.LineAmounts;
import org.solvencywatch.filing.LineSum;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.NumberText;
import org.solvencywatch.i18n.Text;

/** What was seen of one statement on a printed form, and the checks that its reading must pass. */
final class PrintedStatement {
    /** Goodwill on consolidation, and the minority's interest and its share of income. */
    private static final List<Integer> GROUP_LINES = List.of(1055, 1490, 2475, 2485);

    /** Lines that no total covers, by the line that they detail, and the sections of Form 3. */
    private static final Map<Integer, LineSum> DETAILS = Map.of(
            1000, new LineSum("1001-1002"),
            1010, new LineSum("1011-1012"),
            3195,
                    new LineSum("3000+3005+3010+3015+3020+3025+3035+3040+3045+3050+3055+3095"
                            + "-3100-3105-3110-3115-3135-3140-3145-3150-3155-3190"),
            3295, new LineSum("3200+3205+3215+3220+3225+3230+3235+3250-3255-3260-3270-3275-3280-3290"),
            3395, new LineSum("3300+3305+3310+3340-3345-3350-3355-3360-3365-3370-3375-3390"));

    private static final Text RECOGNISED = Text.of(
            "the text came from character recognition, so every total must agree; ask the company for the file that its accounting program makes",
            "текст отримано розпізнаванням зображення, тому мають збігатися всі підсумки; попросіть у підприємства файл із його бухгалтерської програми");

    /** Why a statement is refused, and where. If it is a group's, so are the others under its title. */
    record Fault(Text place, Text cause, boolean ofAGroup) {}

    private final Form form;
    private final GridOrigin origin;
    private final BitSet codes = new BitSet();
    private final Map<Long, Text> leftOut = new HashMap<>();

    /** Where each total is printed, for messages. */
    private final Map<Integer, Text> places = new HashMap<>();

    private Text lastPlace;
    private boolean marked;
    private @Nullable Text doubt;
    private @Nullable Fault fault;

    PrintedStatement(Form form, GridOrigin origin, Text place) {
        this.form = form;
        this.origin = origin;
        this.lastPlace = place;
        this.doubt = origin == GridOrigin.RECOGNISED_TEXT ? RECOGNISED : null;
    }

    /** {@code isMarked} is whether the line has an amount or a dash. */
    void saw(int code, Text place, boolean isMarked) {
        codes.set(code);
        places.put(code, place);
        lastPlace = place;
        marked |= isMarked;
    }

    boolean has(int code) {
        return codes.get(code);
    }

    /** Something was inferred, so the reading stands only if every total agrees. */
    void requireSums(Text because) {
        doubt = doubt == null ? because : doubt;
    }

    /** An amount with no line code is left out, unless a total turns out to lack just that. */
    void leftOut(double thousands, Text place) {
        if (thousands != 0 && leftOut.size() < ReadLimits.TITLE_ROWS) {
            leftOut.put(Math.abs(hryvnias(thousands)), place);
        }
    }

    void refuse(Text place, Text cause) {
        fault = fault == null ? new Fault(place, cause, false) : fault;
    }

    /** A page of dashes is a statement of zeros. On a sheet it is more often a template that was not filled in. */
    boolean isPresentWhenBlank() {
        return origin != GridOrigin.CELLS && marked;
    }

    /** Null where the reading stands. {@code unit} is what one unit of the form is, and so the rounding allowed. */
    @Nullable
    Fault fault(RawFiling.@Nullable RawStatement read, AmountUnit unit) {
        requireWhole();
        if (read != null) {
            long rounding = hryvnias(unit.toThousands(BigDecimal.ONE));
            check(amounts(read.current()), rounding);
            if (read.comparative() != null) {
                check(amounts(read.comparative()), rounding);
            }
        }
        return fault;
    }

    private void requireWhole() {
        boolean assets = codes.previousSetBit(1399) >= 0;
        if (form == Form.BALANCE && (has(1300) || has(1900)) && assets != (codes.nextSetBit(1400) >= 0)) {
            refuse(
                    lastPlace,
                    Text.of(
                            "the balance lacks its {} page",
                            "у балансі бракує сторінки з {}",
                            assets ? Text.of("liabilities", "пасивом") : Text.of("assets", "активом")));
        }
        if (origin == GridOrigin.CELLS) {
            return;
        }
        int lacking = switch (form) {
            case BALANCE -> !has(1300) ? 1300 : !has(1900) ? 1900 : 0;
            case INCOME -> has(2350) || has(2355) ? 0 : 2350;
            case CASH_FLOW -> has(3400) ? 0 : 3400;
        };
        if (lacking != 0) {
            refuseAsCutShort(lacking);
        } else if (!marked) {
            refuse(
                    lastPlace,
                    Text.of(
                            "the form has no amounts as text: it is blank, or they are images",
                            "у формі немає сум у вигляді тексту: її не заповнено або суми є зображеннями"));
        }
    }

    private void refuseAsCutShort(int line) {
        refuse(
                lastPlace,
                Text.of(
                        "the form has no line {}, so a page of it is missing or has no text",
                        "у формі немає рядка {}, тож її сторінки бракує або на сторінці немає тексту",
                        line));
    }

    private void check(LineAmounts lines, long rounding) {
        for (int line : GROUP_LINES) {
            if (lines.get(line) != 0) {
                fault = new Fault(
                        placeOf(line),
                        Text.of(
                                "line {} belongs to a consolidated form, which is the group's and not the company's",
                                "рядок {} належить до консолідованої форми, а це звіт групи, а не підприємства",
                                line),
                        true);
            }
        }
        boolean ofPage = origin != GridOrigin.CELLS;
        if (ofPage && Math.abs(lines.get(1300) - lines.get(1900)) > (doubt == null ? rounding : 0)) {
            refuse(
                    placeOf(1900),
                    Text.of(
                            "the balance's sides differ: line 1300 is {} and line 1900 is {}{}",
                            "сторони балансу не збігаються: рядок 1300 дорівнює {}, а рядок 1900 — {}{}",
                            NumberText.thousands(lines.get(1300)),
                            NumberText.thousands(lines.get(1900)),
                            doubt == null ? Text.NONE : Text.plain("; {}", doubt)));
        }
        for (FormSums.Comparison sum : sums(lines)) {
            int line = Integer.parseInt(sum.total().substring(0, 4));
            long difference = Math.abs(sum.filed() - sum.sum());
            Text omitted = leftOut.get(difference);
            if (omitted != null) {
                refuse(
                        omitted,
                        Text.of(
                                "the row has an amount and no line code, and without it {}",
                                "у рядку є сума, але немає коду рядка, а без неї {}",
                                sum.text()));
            } else if (doubt != null && difference != 0) {
                refuse(placeOf(line), Text.plain("{}; {}", sum.text(), doubt));
            } else if (ofPage && line == 2350 && has(2295) && !has(2355) && sum.sum() < 0 && sum.filed() == 0) {
                refuseAsCutShort(2355);
            } else if (ofPage && form == Form.BALANCE && !has(line) && sum.parts() > 0 && line < 1900) {
                requireSection(line, lines, rounding);
            }
        }
    }

    /** A program may leave out a section's total. If the side does not add up without it, a page is lost. */
    private void requireSection(int total, LineAmounts lines, long rounding) {
        LineAmounts derived = lines;
        for (FormSums.Total each : FormSums.BALANCE_TOTALS) {
            long sum = each.parts().of(derived);
            if (!has(each.line())) {
                derived = derived.with(each.line(), sum);
            } else if (each.line() == (total < 1300 ? 1300 : 1900)
                    && Math.abs(lines.get(each.line()) - sum) > 5 * rounding) {
                refuseAsCutShort(total);
            }
        }
    }

    private List<FormSums.Comparison> sums(LineAmounts lines) {
        List<FormSums.Comparison> sums = new ArrayList<>(FormSums.of(form, lines));
        if (origin == GridOrigin.RECOGNISED_TEXT) {
            new TreeMap<>(DETAILS).forEach((line, parts) -> {
                if (parts.filledIn(lines) > 0) {
                    sums.add(new FormSums.Comparison(line.toString(), lines.get(line), parts.of(lines), 0));
                }
            });
        }
        return sums;
    }

    private Text placeOf(int line) {
        return places.getOrDefault(line, lastPlace);
    }

    /** With the lines that the forms print in brackets as positive amounts. */
    private static LineAmounts amounts(Map<String, Double> column) {
        LineAmounts.Builder lines = new LineAmounts.Builder();
        column.forEach((key, thousands) -> {
            int code = Integer.parseInt(key);
            boolean bracketed = AmountTarget.Line.of(code, ColumnSide.CURRENT).isPrintedInBrackets();
            lines.put(code, bracketed ? Math.abs(hryvnias(thousands)) : hryvnias(thousands));
        });
        return lines.build();
    }

    /** An absurd amount is cut down here so that sums cannot overflow. The filing's own checks refuse it later. */
    private static long hryvnias(double thousands) {
        return Math.round(Math.max(-1e13, Math.min(1e13, thousands)) * 1000);
    }
}
