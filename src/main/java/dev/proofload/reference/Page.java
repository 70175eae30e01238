package dev.proofload.reference;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** A plain document of headings, paragraphs and tables, as Markdown or HTML. Text in backticks is set as code. */
public final class Page {
    private static final String STYLE =
            "body{font:10pt/1.4 system-ui,sans-serif;max-width:62em;margin:2em auto;padding:0 1em}"
                    + "table{border-collapse:collapse;width:100%;margin:.5em 0}th,td{border:1px solid #bbb;padding:2px 6px;text-align:left;vertical-align:top}"
                    + "th{background:#eee}h3{margin:1.6em 0 .2em;break-after:avoid}tr{break-inside:avoid}p{margin:.3em 0}";
    private static final Pattern CODE = Pattern.compile("`[^`]*`|[\\\\*_<>\\[\\]`&]");

    private final String title;
    private final StringBuilder markdown = new StringBuilder();
    private final StringBuilder html = new StringBuilder();

    public Page(String title) {
        this.title = title;
        heading(1, title);
    }

    public Page heading(int level, String text) {
        return add("#".repeat(level) + " " + forMarkdown(text), element("h" + level, text));
    }

    public Page paragraph(String text) {
        return add(forMarkdown(text), element("p", text));
    }

    /** Nothing if there are no items. */
    public Page list(List<String> items) {
        return items.isEmpty()
                ? this
                : add(
                        items.stream().map(item -> "- " + forMarkdown(item)).collect(Collectors.joining("\n")),
                        items.stream()
                                .map(item -> element("li", item))
                                .collect(Collectors.joining("", "<ul>", "</ul>")));
    }

    /** A list of links, given as the target and the words that follow its name. */
    public Page links(Map<String, String> targets) {
        var lines = new StringJoiner("\n");
        var items = new StringJoiner("", "<ul>", "</ul>");
        targets.forEach((target, words) -> {
            String name = target.replaceAll(".*/|\\.md$", "");
            lines.add("- [" + name + "](" + target + "): " + forMarkdown(words));
            items.add(element("li", name + ": " + words));
        });
        return add(lines.toString(), items.toString());
    }

    public Page code(String text) {
        return add("```\n" + text + "\n```", "<pre>" + StringEscapeUtils.escapeXml10(text) + "</pre>");
    }

    public Page table(List<String> headings, List<List<String>> rows) {
        var lines = new StringJoiner("\n").add(markdownRow(headings)).add("|" + " --- |".repeat(headings.size()));
        var cells = new StringJoiner("\n", "<table>", "</table>").add("<thead>" + htmlRow("th", headings) + "</thead>");
        for (List<String> row : rows) {
            lines.add(markdownRow(row));
            cells.add(htmlRow("td", row));
        }
        return add(lines.toString(), cells.toString());
    }

    public String markdown() {
        return markdown.substring(1);
    }

    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">" + element("title", title) + "<style>"
                + STYLE + "</style></head><body>\n" + html + "</body></html>\n";
    }

    private Page add(String asMarkdown, String asHtml) {
        markdown.append('\n').append(asMarkdown).append('\n');
        html.append(asHtml).append('\n');
        return this;
    }

    private static String markdownRow(List<String> cells) {
        return cells.stream()
                .map(cell -> forMarkdown(cell).replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String htmlRow(String tag, List<String> cells) {
        return cells.stream().map(cell -> element(tag, cell)).collect(Collectors.joining("", "<tr>", "</tr>"));
    }

    private static String forMarkdown(String text) {
        return CODE.matcher(text.replaceAll("\\R", " "))
                .replaceAll(
                        found -> Matcher.quoteReplacement((found.group().length() == 1 ? "\\" : "") + found.group()));
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + StringEscapeUtils.escapeXml10(text).replaceAll("`([^`]*)`", "<code>$1</code>") + "</"
                + tag + ">";
    }
}
