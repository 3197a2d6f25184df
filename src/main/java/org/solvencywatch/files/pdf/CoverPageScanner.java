package org.solvencywatch.files.pdf;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solvencywatch.files.cell.FormName;
import org.solvencywatch.files.grid.GridOrigin;
import org.solvencywatch.files.pdf.page.PageLayout;
import org.solvencywatch.files.pdf.page.TextLine;

/** What the pages before the first form say of the forms, which an audited report often does not repeat on them. */
final class CoverPageScanner {
    private static final int COVER_LINES = 25;
    private static final Pattern QUOTED = Pattern.compile("[\"«“„]([^\"«»“”„]{3,80})[\"»”“]");
    private static final Pattern CODE = Pattern.compile("єдрпоу\\W{0,4}([0-9]{8})(?![0-9])");

    private final Map<String, Set<String>> codesByName = new HashMap<>();
    private boolean consolidated;

    void see(PageLayout page) {
        List<String> lines = page.lines().stream().map(TextLine::plain).toList();
        // Further in, a list of contents names consolidated statements whether there are any or not.
        consolidated |=
                page.number() == 1 && lines.size() <= COVER_LINES && FormName.isOfAGroup(String.join(" ", lines));
        for (int at = 0; at < lines.size() && page.origin() == GridOrigin.PAGE_TEXT; at++) {
            Matcher code = CODE.matcher(lines.get(at));
            if (code.find()) {
                String before = String.join(" ", lines.subList(Math.max(0, at - 2), at)) + " "
                        + lines.get(at).substring(0, code.start());
                List<String> names = names(before);
                if (!names.isEmpty() && !before.matches(".*аудитор(?!а).*")) {
                    codesByName
                            .computeIfAbsent(names.get(names.size() - 1), none -> new TreeSet<>())
                            .add(code.group(1));
                }
            }
        }
    }

    /** Lines to add to a form's title. The code is given only where the title has none, and has the same name. */
    List<String> linesFor(List<TextLine> title) {
        String text = title.stream().map(TextLine::plain).collect(joining(" "));
        List<String> lines =
                new ArrayList<>(consolidated ? List.of("Це консолідована фінансова звітність") : List.of());
        if (!text.matches(".*(?:аудитор|[0-9]{8}|за єдрпоу).*")) {
            names(text)
                    .forEach(name ->
                            codesByName.getOrDefault(name, Set.of()).forEach(code -> lines.add("за ЄДРПОУ " + code)));
        }
        return lines;
    }

    private static List<String> names(String text) {
        return QUOTED.matcher(text).results().map(name -> name.group(1).strip()).toList();
    }
}
