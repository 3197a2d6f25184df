package org.solvencywatch.files.table;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.solvencywatch.files.cell.HeaderField;
import org.solvencywatch.files.cell.PeriodParser;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.cell.TableOption;
import org.solvencywatch.files.cell.UnitParser;
import org.solvencywatch.files.grid.CellGrid;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.grid.GridRow;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.AmountUnit;
import org.solvencywatch.filing.Period;
import org.solvencywatch.filing.SafeText;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/**
 * What a table's reader needs from its file: the grid, the user's flags and the first pass's findings.
 *
 * @param sink discards everything until the last pass
 * @param earlier the title of the sheets before this one
 */
record TableContext(
        CellGrid grid,
        ReadOptions options,
        FirstPassFindings survey,
        FilingSink sink,
        TableTitle earlier,
        Set<Text> notesGiven) {
    /** Gives each note once, since every page of a form would repeat it. */
    private void note(Text message) {
        if (notesGiven.add(message)) {
            sink.note(grid.place(), message);
        }
    }

    /** Says it once a sheet, since a form can have several tables. */
    void passOverOnce(GridRow headings, Text cause) {
        if (notesGiven.add(cause)) {
            sink.passedOver(grid.placeOf(headings), cause);
        }
    }

    /** The title's value overrides the flag's, with a note if they differ. */
    private void noteOverride(TableOption option, Text titled, @Nullable Text given) {
        if (given != null && !titled.equals(given)) {
            note(Text.of(
                    "its {} is {}, as it says itself, and not the {} of {}",
                    "{} — {}, як указано в самій таблиці, а не {}, як задає {}",
                    option.noun(),
                    titled,
                    given,
                    options.naming().name(option)));
        }
    }

    private <T> T required(TableOption option, @Nullable T given, Text columns) throws UnreadableException {
        if (given == null && grid.origin() != GridOrigin.CELLS) {
            throw new UnreadableException(
                    "the form's title does not give the {}; {}",
                    "у заголовку форми не вказано {}; {}",
                    option.noun(),
                    options.naming().askFor(option));
        }
        if (given == null) {
            throw new UnreadableException(
                    "neither a column nor the title gives the {}; add a column {}, or {}",
                    "ні в стовпцях, ні в заголовку не вказано {}; додайте стовпець {} або {}",
                    option.noun(),
                    columns,
                    options.naming().askFor(option));
        }
        return given;
    }

    /** No note if the title differs from --company, which also selects one company from many. */
    String company(TableTitle title) throws UnreadableException {
        String titled = title.one(HeaderField.COMPANY, options.company());
        return titled != null
                ? titled
                : required(TableOption.COMPANY, options.company(), Text.of("company_id, edrpou or ЄДРПОУ", "«ЄДРПОУ»"))
                        .value();
    }

    /** A bare date in the title may be the day of signing, so it is the last resort, and draws a note. */
    Period period(TableTitle title) throws UnreadableException {
        Period titled = title.period(options.period());
        if (titled != null) {
            noteOverride(
                    TableOption.PERIOD,
                    Text.plain("{}", titled),
                    options.period() == null ? null : Text.plain("{}", options.period()));
            return titled;
        }
        String date = options.period() == null ? title.one(HeaderField.DATE, null) : null;
        if (date == null) {
            return required(TableOption.PERIOD, options.period(), Text.of("year or period", "«Рік» чи «Період»"));
        }
        note(Text.of(
                "the title's date {} is taken as the end of the period; if it is not, {}",
                "дату {} із заголовка взято за кінець звітного періоду; якщо це не так, {}",
                SafeText.quote(date),
                options.naming().askFor(TableOption.PERIOD)));
        return PeriodParser.whole(HeaderField.DATE.inTitle(), date);
    }

    AmountUnit unit(TableTitle title) throws UnreadableException {
        String titled = title.one(HeaderField.UNIT, options.unit());
        if (titled != null) {
            AmountUnit unit = UnitParser.named(HeaderField.UNIT.inTitle(), titled);
            noteOverride(
                    TableOption.UNIT,
                    unit.text(),
                    options.unit() == null ? null : options.unit().text());
            if (unit != AmountUnit.THOUSANDS) {
                note(Text.of(
                        "its amounts are read as {}, as its title says",
                        "суми прочитано в {}, як указано в заголовку",
                        unit.text()));
            }
            return unit;
        }
        if (options.unit() != null) {
            return options.unit();
        }
        if (!Set.of(AmountUnit.THOUSANDS.toString()).containsAll(earlier.all(HeaderField.UNIT))) {
            throw new UnreadableException(
                    "an earlier sheet speaks of {}, and this one names no unit; name it in a title, or {}",
                    "на одному з попередніх аркушів суми подано в {}, а на цьому одиниці виміру немає; вкажіть її в заголовку або {}",
                    Text.join(TableTitle.AND, earlier.units()),
                    options.naming().askFor(TableOption.UNIT));
        }
        return AmountUnit.THOUSANDS;
    }

    void noteRemark(GridRow row) {
        sink.note(
                grid.placeOf(row),
                Text.of(
                        "taken for a remark, and not read: {}",
                        "сприйнято як примітку й не прочитано: {}",
                        SafeText.quote(String.join(" ", row.filled()))));
    }

    void noteLeftOut(List<Text> headings) {
        if (!headings.isEmpty()) {
            Text all = Text.join(", ", headings);
            note(Text.of(
                    "columns left out: {}",
                    "не враховано стовпці: {}",
                    Text.of(SafeText.cut(all.in(Language.EN), 500), SafeText.cut(all.in(Language.UK), 500))));
        }
    }
}
