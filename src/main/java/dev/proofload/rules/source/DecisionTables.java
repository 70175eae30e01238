package dev.proofload.rules.source;

import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.decisiontable.InputType;
import org.drools.decisiontable.SpreadsheetCompiler;

/** Has Drools expand a decision table into DRL, which then meets the same allow-list as any other. */
final class DecisionTables {
    private static final Pattern ROW_COMMENT = Pattern.compile("// rule values at [A-Z]+(\\d{1,9})");
    private static final Pattern ROW_RULE = Pattern.compile("(?m)^rule \"([a-z0-9/-]+)_(\\d+)\"");

    private DecisionTables() {}

    static List<RuleText> read(String path, RuleFiles.File file, List<Problem> problems) {
        String drl;
        try {
            drl = expand(path, file);
        } catch (RuntimeException | StackOverflowError e) {
            String message = "not a readable decision table: "
                    + Objects.toString(e.getMessage(), "compare it with an example in the guide to writing rules");
            problems.add(Problem.at(new Location(file.shownAs(), 0), "syntax", message));
            return List.of();
        }
        // Each row becomes a variant of the rule that the table is named for.
        drl = ROW_RULE.matcher(drl).replaceAll("rule \"$1 (row $2)\"");
        var rows = new ArrayList<>(List.of(1));
        int row = 1;
        for (String line : drl.lines().toList()) {
            Matcher comment = ROW_COMMENT.matcher(line);
            row = comment.lookingAt() ? Math.max(1, Integer.parseInt(comment.group(1))) : row;
            rows.add(row);
        }
        int before = problems.size();
        List<RuleText> rules = new DrlReader(
                        path, file.shownAs(), drl, line -> rows.get(Math.min(line, rows.size() - 1)), problems)
                .read();
        if (rules.isEmpty() && problems.size() == before) {
            problems.add(Problem.at(
                    new Location(file.shownAs(), 1),
                    "syntax",
                    "the decision table has no rows under a `RuleTable` cell"));
        }
        return rules;
    }

    private static String expand(String path, RuleFiles.File file) {
        byte[] csv =
                path.endsWith(".csv") ? file.text().getBytes(StandardCharsets.UTF_8) : Workbooks.firstSheetAsCsv(file);
        return new SpreadsheetCompiler().compile(new ByteArrayInputStream(csv), InputType.CSV);
    }
}
