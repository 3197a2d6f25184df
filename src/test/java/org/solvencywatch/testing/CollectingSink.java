package org.solvencywatch.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solvencywatch.files.FilingFileWalker;
import org.solvencywatch.files.cell.OptionNaming;
import org.solvencywatch.files.cell.ReadOptions;
import org.solvencywatch.files.io.FilingSink;
import org.solvencywatch.filing.RawFiling;
import org.solvencywatch.i18n.Language;
import org.solvencywatch.i18n.Text;

/** Collects the filings, refusals and notes that the readers give, in English, and checks each one's Ukrainian. */
public record CollectingSink(
        List<RawFiling> filings, List<String> refusals, List<String> remarks, List<String> ukrainian)
        implements FilingSink {
    /** A path at the start of a place, with the names of archives' members, which can hold anything. */
    private static final Pattern FILE_NAME = Pattern.compile("(?s)^[^ ,!]*(?:![^,]*)?");

    private static final Pattern PATH = Pattern.compile("(?<=\\()/[^,]*");

    public static CollectingSink in(Path... paths) {
        return in(ReadOptions.NONE, paths);
    }

    static CollectingSink in(ReadOptions options, Path... paths) {
        CollectingSink found = empty();
        new FilingFileWalker(List.of(paths), options, found).read(bytes -> {});
        // Whatever names a flag is read again as the upload page reads it, and must then name none.
        if (found.namesAFlag()) {
            assertThat(options.naming()).as("the naming in %s", found).isEqualTo(OptionNaming.FLAGS);
            in(
                    new ReadOptions(
                            options.company(),
                            options.period(),
                            options.unit(),
                            options.decimal(),
                            OptionNaming.FORM_FIELDS),
                    paths);
        }
        return found;
    }

    public static CollectingSink empty() {
        return new CollectingSink(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public static CollectingSink in(Path folder, ReadOptions options, String content) throws IOException {
        return in(options, Files.writeString(folder.resolve("input"), content));
    }

    public static CollectingSink in(Path folder, byte[] content) throws IOException {
        return in(Files.write(folder.resolve("input"), content));
    }

    public static CollectingSink in(Path folder, String content) throws IOException {
        return in(folder, content.getBytes(UTF_8));
    }

    public RawFiling only() {
        assertThat(refusals).isEmpty();
        assertThat(filings).hasSize(1);
        return filings.get(0);
    }

    @Override
    public void filing(Text place, RawFiling submission) {
        filings.add(submission);
    }

    @Override
    public void refused(Text place, Text cause) {
        add(refusals, place, cause);
    }

    @Override
    public void passedOver(Text place, Text cause) {
        add(remarks, place, cause);
    }

    @Override
    public void note(Text place, Text message) {
        add(remarks, place, message);
    }

    private void add(List<String> english, Text place, Text message) {
        Text whole = Text.plain("{}: {}", place, message);
        english.add(whole.in(Language.EN));
        ukrainian.add(whole.in(Language.UK));
        Wording.assertNoEnglish(FILE_NAME.matcher(place.in(Language.UK)).replaceFirst(""));
        assertThat(message.in(Language.UK)).containsPattern("[а-я]{3}");
        Wording.assertNoEnglish(PATH.matcher(message.in(Language.UK)).replaceAll(""));
    }

    private boolean namesAFlag() {
        return Stream.of(refusals, remarks, ukrainian).flatMap(List::stream).anyMatch(Wording.FLAG.asPredicate());
    }
}
