package dev.proofload.rules.source;

import dev.proofload.tables.Table;
import dev.proofload.tables.TableReader;
import dev.proofload.tables.Tables;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rule set's files, read: manifests, tables, and rules that have passed the allow-list. */
public record PackSet(
        RuleFiles files, String digest, SortedMap<String, Pack> packs, Tables tables, List<RuleText> rules) {
    private static final Pattern RULE_FILE = Pattern.compile("rules/([^/]+)/.+\\.drl(\\.csv|\\.xlsx)?");
    private static final Pattern MANIFEST = Pattern.compile("rules/([^/]+)/" + Pattern.quote(Pack.MANIFEST));
    private static final Pattern TABLE = Pattern.compile("standards/([^/]+/[^/]+)\\.csv");

    /** Throws {@link ProblemException} with the faults of every file. */
    public static PackSet read(RuleFiles files, RuleCache cache) {
        var problems = new LinkedHashSet<Problem>();
        var packs = new TreeMap<String, Pack>();
        var tables = new TreeMap<String, Table>();
        var ruleFiles = new TreeMap<String, RuleFiles.File>();
        files.files().forEach((path, file) -> {
            Matcher manifest = MANIFEST.matcher(path);
            Matcher table = TABLE.matcher(path);
            try {
                if (manifest.matches()) {
                    packs.put(manifest.group(1), Pack.read(manifest.group(1), file));
                } else if (table.matches()) {
                    tables.put(table.group(1), TableReader.read(table.group(1), file.shownAs(), file.text()));
                } else {
                    checkRuleFile(path, file, files);
                    ruleFiles.put(path, file);
                }
            } catch (ProblemException e) {
                problems.addAll(e.problems());
            }
        });
        List<RuleText> rules = List.of();
        try {
            rules = compile(ruleFiles, cache);
        } catch (ProblemException e) {
            problems.addAll(e.problems());
        }
        ProblemException.throwIfAny(List.copyOf(problems));
        return new PackSet(files, files.digest(), packs, new Tables(tables), rules);
    }

    /** A file that is passed over could be a rule that never fires, so none is. */
    private static void checkRuleFile(String path, RuleFiles.File file, RuleFiles all) {
        Matcher matcher = RULE_FILE.matcher(path);
        String fault = null;
        if (!matcher.matches()) {
            fault =
                    "this file would not be read; rules are rules/PACK/NAME.drl, .drl.csv or .drl.xlsx, and tables standards/PACK/NAME.csv";
        } else if (!Pack.NAME.matcher(matcher.group(1)).matches()) {
            fault = "a pack's name is lower-case words joined by hyphens; rename its folder";
        } else if (!all.files().containsKey("rules/" + matcher.group(1) + "/" + Pack.MANIFEST)) {
            fault = "its pack has no " + Pack.MANIFEST
                    + "; `proofload rules new` or `proofload rules copy` starts a whole pack";
        }
        if (fault != null) {
            throw new ProblemException(Problem.at(new Location(file.shownAs(), 0), "rules", fault));
        }
    }

    /** Only files that differ from the built-in ones are parsed. The rules come in the order of their files. */
    private static List<RuleText> compile(SortedMap<String, RuleFiles.File> files, RuleCache cache) {
        PackBundle bundle = PackBundle.inJar().orElse(null);
        var rules = new ArrayList<RuleText>();
        var others = new TreeMap<String, RuleFiles.File>();
        files.forEach((path, file) -> {
            List<RuleText> known = bundle == null ? null : bundle.rulesOf(path, file);
            if (known == null) {
                others.put(path, file);
            } else {
                rules.addAll(known);
            }
        });
        if (!others.isEmpty()) {
            rules.addAll(cache.get(new RuleFiles(others).digest(), () -> parse(others)));
            rules.sort(Comparator.comparing(RuleText::path));
        }
        return rules;
    }

    static boolean holdsRules(String path) {
        return RULE_FILE.matcher(path).matches();
    }

    static List<RuleText> parse(Map<String, RuleFiles.File> files) {
        var problems = new ArrayList<Problem>();
        var rules = new ArrayList<RuleText>();
        files.forEach((path, file) -> rules.addAll(
                path.endsWith(".drl")
                        ? new DrlReader(path, file.shownAs(), file.text(), line -> line, problems).read()
                        : DecisionTables.read(path, file, problems)));
        ProblemException.throwIfAny(problems.stream().distinct().toList());
        return rules;
    }

    public Location locate(RuleText rule, int line) {
        return new Location(
                Objects.requireNonNull(files.files().get(rule.path())).shownAs(), line);
    }
}
