package org.solvencywatch.files.grid;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.solvencywatch.files.archive.ZipDirectory;
import org.solvencywatch.files.archive.ZipReader;
import org.solvencywatch.files.io.FileContent;
import org.solvencywatch.files.io.ReadLimits;
import org.solvencywatch.files.io.UnreadableException;
import org.solvencywatch.filing.SafeText;

/** The members of a zip that may be a workbook, by their paths in lower case. */
final class WorkbookParts {
    private final ZipReader zip;
    private final Map<String, ZipDirectory.Member> members = new HashMap<>();

    WorkbookParts(ZipReader zip) throws IOException {
        this.zip = zip;
        try (ZipDirectory directory = zip.members()) {
            ZipDirectory.Member member = directory.next();
            for (int seen = 0; member != null && seen < ReadLimits.WORKBOOK_PARTS; seen++, member = directory.next()) {
                members.put(key(member.name()), member);
            }
        }
    }

    static String key(String path) {
        return SafeText.cut(path, 300).replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String path) {
        return members.containsKey(path);
    }

    long size(String path) throws UnreadableException {
        return member(path).size();
    }

    /** It reports no progress. */
    WorkbookPartReader open(String path) throws IOException, UnreadableException {
        return new WorkbookPartReader(content(path).withoutProgress());
    }

    FileContent content(String path) throws IOException, UnreadableException {
        return zip.streamed(member(path));
    }

    private ZipDirectory.Member member(String path) throws UnreadableException {
        ZipDirectory.Member member = members.get(path);
        if (member == null) {
            throw new UnreadableException(
                    "the workbook is damaged: it lacks {}",
                    "книгу пошкоджено: у ній бракує частини {}",
                    SafeText.quote(path));
        }
        return member;
    }
}
