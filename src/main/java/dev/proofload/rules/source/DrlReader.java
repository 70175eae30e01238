package dev.proofload.rules.source;

import dev.proofload.text.Limits;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.RecognitionException;
import org.drools.drl.ast.descr.AccumulateDescr;
import org.drools.drl.ast.descr.AndDescr;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.ExistsDescr;
import org.drools.drl.ast.descr.ExprConstraintDescr;
import org.drools.drl.ast.descr.NotDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DroolsParserException;
import org.drools.drl.parser.lang.DRL6Lexer;
import org.drools.drl.parser.lang.DRL6Parser;
import org.jspecify.annotations.Nullable;

/** Parses DRL with Drools' own parser, and lets through only what the restricted language allows. */
final class DrlReader {
    private static final int DEEPEST = Limits.RULE_NESTING;

    private final String path;
    private final String file;
    private final String text;
    private final java.util.function.IntUnaryOperator lineInFile;
    private final List<Problem> problems;
    private final int[] lineEnds;

    /** @param lineInFile turns a line of the text into a line of the file, which differ for a decision table */
    DrlReader(
            String path,
            String file,
            String text,
            java.util.function.IntUnaryOperator lineInFile,
            List<Problem> problems) {
        this.path = path;
        this.file = file;
        this.text = text;
        this.lineInFile = lineInFile;
        this.problems = problems;
        this.lineEnds = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == '\n')
                .toArray();
    }

    List<RuleText> read() {
        PackageDescr parsed = parse();
        if (parsed == null) {
            return List.of();
        }
        refuseAll("an import", parsed.getImports());
        refuseAll("an import", parsed.getFunctionImports());
        refuseAll("an import", parsed.getAccumulateImports());
        refuseAll("a global", parsed.getGlobals());
        refuseAll("a function", parsed.getFunctions());
        refuseAll("a declaration", parsed.getTypeDeclarations());
        refuseAll("a declaration", parsed.getEnumDeclarations());
        refuseAll("a declaration", parsed.getEntryPointDeclarations());
        refuseAll("a declaration", parsed.getWindowDeclarations());
        refuseAll("an attribute", parsed.getAttributes());
        refuseAll("a rule unit", parsed.getUnit() == null ? List.of() : List.of(parsed.getUnit()));
        return parsed.getRules().stream().map(this::rule).toList();
    }

    private @Nullable PackageDescr parse() {
        if (nestsTooDeep()) {
            return null;
        }
        var lexer = new DRL6Lexer(new ANTLRStringStream(text));
        var parser = new DRL6Parser(new MeteredTokens(lexer, text.length()));
        PackageDescr parsed;
        try {
            parsed = parser.compilationUnit();
        } catch (MeteredTokens.Exhausted e) {
            report(e.line, "brackets or calls are nested too deep to be read; simplify the rule");
            return null;
        } catch (RecognitionException | RuntimeException | StackOverflowError e) {
            report(0, "not valid DRL; compare it with an example in the guide to writing rules");
            return null;
        }
        List<DroolsParserException> errors = lexer.getErrors().isEmpty() ? parser.getErrors() : lexer.getErrors();
        if (errors.isEmpty()) {
            return parsed;
        }
        // Later errors only follow from the first.
        DroolsParserException first = errors.get(0);
        String cause = String.valueOf(first.getMessage()).replaceFirst("^\\[ERR \\d+] Line -?\\d+:-?\\d+ ", "");
        report(
                first.getLineNumber(),
                "not valid DRL: " + (cause.contains("Exception") ? "the parser cannot read it" : cause)
                        + "; in `when`, a quantity stands in quotes, as in thickness > \"12 mm\"");
        return null;
    }

    private boolean nestsTooDeep() {
        int depth = 0;
        int line = 1;
        for (int i = 0; i < text.length() && depth <= DEEPEST; i++) {
            char c = text.charAt(i);
            line += c == '\n' ? 1 : 0;
            depth = Math.max(0, depth + (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0));
        }
        if (depth > DEEPEST) {
            report(line, "brackets are nested more than " + DEEPEST + " deep; simplify the rule");
        }
        return depth > DEEPEST;
    }

    private RuleText rule(RuleDescr rule) {
        int line = rule.getLine();
        if (rule.isQuery() || rule.hasParent() || !rule.getNamedConsequences().isEmpty()) {
            refuse(line, "a query, `extends` or a named consequence");
        }
        rule.getAttributes()
                .forEach((name, attribute) ->
                        refuse(Math.max(line, attribute.getLine()), "the attribute `" + name + "`"));
        var annotations = new LinkedHashMap<String, String>();
        for (AnnotationDescr annotation : rule.getAnnotations()) {
            if (annotation.isDuplicated() || annotation.getValueMap().size() > 1) {
                report(line, "give @" + annotation.getName() + " once, with one text");
            }
            annotations.put(annotation.getName(), Consequences.unquote(Objects.toString(annotation.getValue(), "")));
        }
        var patterns = new ArrayList<RuleText.Match>();
        if (rule.getLhs() != null) {
            rule.getLhs().getDescrs().forEach(condition -> condition(condition, RuleText.Mode.EACH, line, patterns));
        }
        int start = Math.max(0, rule.getStartCharacter());
        int end = Math.min(text.length(), Math.max(start, rule.getEndCharacter()));
        int lineStart = text.lastIndexOf('\n', start) + 1;
        return new RuleText(
                path,
                lineInFile.applyAsInt(line),
                rule.getName(),
                annotations,
                patterns,
                calls(rule, end),
                text.substring(lineStart, end).strip());
    }

    private List<RuleText.Call> calls(RuleDescr rule, int end) {
        String consequence = Objects.toString(rule.getConsequence(), "");
        int at = text.lastIndexOf(consequence, end);
        int first = at < 0 ? rule.getConsequenceLine() : lineAt(at);
        return Consequences.read(
                consequence,
                offset -> lineInFile.applyAsInt(first + offset),
                (line, message) -> problems.add(Problem.at(new Location(file, line), "not-allowed", message)));
    }

    private int lineAt(int offset) {
        int found = Arrays.binarySearch(lineEnds, offset);
        return found < 0 ? -found : found + 1;
    }

    private void condition(BaseDescr condition, RuleText.Mode mode, int ruleLine, List<RuleText.Match> patterns) {
        int line = Math.max(ruleLine, condition.getLine());
        if (condition instanceof PatternDescr pattern && pattern.getSource() == null) {
            patterns.add(pattern(pattern, mode, List.of()));
        } else if (mode != RuleText.Mode.EACH) {
            refuse(line, "anything but one pattern after `not` or `exists`");
        } else if (condition instanceof PatternDescr pattern
                && pattern.getSource() instanceof AccumulateDescr accumulate) {
            accumulate(pattern, accumulate, patterns);
        } else if (condition instanceof AndDescr all) {
            all.getDescrs().forEach(inner -> condition(inner, mode, line, patterns));
        } else if ((condition instanceof NotDescr || condition instanceof ExistsDescr)
                && ((ConditionalElementDescr) condition).getDescrs().size() == 1) {
            RuleText.Mode inner = condition instanceof NotDescr ? RuleText.Mode.NOT : RuleText.Mode.EXISTS;
            condition(((ConditionalElementDescr) condition).getDescrs().get(0), inner, line, patterns);
        } else {
            String what = condition instanceof PatternDescr
                    ? "from"
                    : condition.getClass().getSimpleName().replace("Descr", "");
            refuse(line, "`" + what.toLowerCase(Locale.ROOT) + "`");
        }
    }

    private void accumulate(PatternDescr result, AccumulateDescr accumulate, List<RuleText.Match> patterns) {
        BaseDescr input = accumulate.getInput();
        if (input instanceof AndDescr all && all.getDescrs().size() == 1) {
            input = all.getDescrs().get(0);
        }
        boolean plain = accumulate.getClass() == AccumulateDescr.class
                && accumulate.isExternalFunction()
                && result.getIdentifier() == null
                && result.getConstraint().getDescrs().isEmpty();
        if (!plain || !(input instanceof PatternDescr pattern) || pattern.getSource() != null) {
            refuse(result.getLine(), "an accumulate other than `accumulate( Pattern(...); name : min(formula) )`");
            return;
        }
        int line = lineInFile.applyAsInt(result.getLine());
        List<RuleText.Call> totals = accumulate.getFunctions().stream()
                .map(total -> new RuleText.Call(
                        total.getFunction(),
                        List.of(Objects.toString(total.getBind(), ""), String.join(", ", total.getParams())),
                        line))
                .toList();
        patterns.add(pattern(pattern, RuleText.Mode.ACCUMULATE, totals));
    }

    private RuleText.Match pattern(PatternDescr pattern, RuleText.Mode mode, List<RuleText.Call> totals) {
        int line = pattern.getLine();
        if (pattern.isQuery()
                || pattern.isUnification()
                || !pattern.getBehaviors().isEmpty()
                || !pattern.getAnnotationNames().isEmpty()) {
            refuse(line, "a query, a window or an annotation on a pattern");
        }
        var constraints = new ArrayList<RuleText.Snippet>();
        for (BaseDescr constraint : pattern.getConstraint().getDescrs()) {
            int at = Math.max(line, constraint.getLine());
            if (constraint instanceof ExprConstraintDescr formula
                    && formula.getType() == ExprConstraintDescr.Type.NAMED) {
                constraints.add(new RuleText.Snippet(formula.getExpression(), lineInFile.applyAsInt(at)));
            } else {
                refuse(at, "a positional argument");
            }
        }
        return new RuleText.Match(
                mode,
                Objects.toString(pattern.getIdentifier(), ""),
                pattern.getObjectType(),
                lineInFile.applyAsInt(line),
                constraints,
                totals);
    }

    private void refuseAll(String what, Collection<? extends BaseDescr> found) {
        found.forEach(descr -> refuse(descr.getLine(), what));
    }

    private void refuse(int line, String what) {
        String message = what + " is not allowed; a rule holds patterns on facts and calls on `check`";
        problems.add(Problem.at(new Location(file, lineInFile.applyAsInt(Math.max(line, 1))), "not-allowed", message));
    }

    private void report(int line, String message) {
        problems.add(Problem.at(new Location(file, lineInFile.applyAsInt(Math.max(line, 1))), "syntax", message));
    }
}
