package dev.proofload.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Reads YAML. Each document is parsed by itself, so broken syntax in one leaves the others readable. */
public final class YamlDocuments {
    private static final int MOST_CHARACTERS = 256 << 20;

    /** Aliases may repeat much of a document, but not blow a small one up without bound. */
    private static final int MOST_ADDED_VALUES = 1_000_000;

    private static final Pattern DOCUMENT_START = Pattern.compile("---(\\s.*)?");
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final Pattern LAYOUT = Pattern.compile("[- \\xA0]*+(\\w++:[ \\xA0]*+)?");
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private final String file;
    private final int firstLine;
    private long valuesLeft;

    private YamlDocuments(String file, int firstLine, int characters) {
        this.file = file;
        this.firstLine = firstLine;
        this.valuesLeft = (long) characters + MOST_ADDED_VALUES;
    }

    /** Hands over each document, or each item of a document that is a list. */
    public static void read(BufferedReader text, String file, String name, Consumer<Document> sink) throws IOException {
        var chunk = new StringBuilder();
        int firstLine = 1;
        int number = 0;
        for (String line = text.readLine(); line != null; line = text.readLine()) {
            number++;
            if (line.startsWith("---") && DOCUMENT_START.matcher(line).matches()) {
                parse(chunk.toString(), file, firstLine, name).forEach(sink);
                chunk.setLength(0);
                firstLine = number;
            }
            chunk.append(line.startsWith("%YAML") ? "" : withPlainSpaces(line)).append('\n');
        }
        parse(chunk.toString(), file, firstLine, name).forEach(sink);
    }

    /** Text pasted from a web page or an e-mail has no-break spaces, which YAML does not take for layout. */
    private static String withPlainSpaces(String line) {
        if (line.indexOf(NO_BREAK_SPACE) < 0) {
            return line;
        }
        Matcher layout = LAYOUT.matcher(line);
        int end = layout.lookingAt() ? layout.end() : 0;
        return line.substring(0, end).replace(NO_BREAK_SPACE, ' ') + line.substring(end);
    }

    /** The documents of a short text. */
    public static List<Document> parse(String text, String file, int firstLine, String name) {
        var reader = new YamlDocuments(file, firstLine, text.length());
        var options = new LoaderOptions();
        options.setCodePointLimit(MOST_CHARACTERS);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        var documents = new ArrayList<Document>();
        try {
            for (var root : new Yaml(options).composeAll(new StringReader(text))) {
                if (root instanceof SequenceNode list) {
                    list.getValue().forEach(item -> documents.add(reader.document(item, name)));
                } else if (!root.getTag().equals(Tag.NULL)) {
                    documents.add(reader.document(root, name));
                }
            }
        } catch (MarkedYAMLException e) {
            String context = e.getContext() == null || e.getContextMark() == null
                    ? ""
                    : " (" + e.getContext() + " that starts on line "
                            + reader.at(e.getContextMark()).line() + ")";
            documents.add(broken(name, reader.at(e.getProblemMark()), e.getProblem() + context));
        } catch (YAMLException e) {
            documents.add(broken(name, new Location(file, firstLine), String.valueOf(e.getMessage())));
        } catch (ProblemException e) {
            documents.add(new Document(name, null, e.problems()));
        }
        return documents;
    }

    private static Document broken(String name, Location location, String cause) {
        String message = "not valid YAML: " + cause + "; check indentation, quotes and brackets";
        return Document.broken(name, Problem.at(location, "syntax", message));
    }

    private Document document(org.yaml.snakeyaml.nodes.Node root, String name) {
        var builder = new TreeBuilder();
        return builder.document(name, convert(root, at(root.getStartMark()), 0, builder));
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, Location location, int depth, TreeBuilder builder) {
        TreeBuilder.checkDepth(depth, location);
        if (--valuesLeft < 0) {
            throw new ProblemException(Problem.at(
                    location, "too-large", "aliases add more than " + MOST_ADDED_VALUES + " values; write them out"));
        }
        if (node instanceof MappingNode mapping) {
            return mapping(mapping, location, depth, builder);
        }
        if (node instanceof SequenceNode list) {
            var items = new ArrayList<Node>();
            list.getValue().forEach(item -> items.add(convert(item, at(item.getStartMark()), depth + 1, builder)));
            return new Node.Sequence(items, location);
        }
        ScalarNode scalar = (ScalarNode) node;
        return new Node.Scalar(scalar.getValue(), form(scalar), location);
    }

    private Node mapping(MappingNode mapping, Location location, int depth, TreeBuilder builder) {
        var entries = new LinkedHashMap<String, Node>();
        var merged = new ArrayList<Node>();
        for (NodeTuple tuple : mapping.getValue()) {
            Location keyLocation = at(tuple.getKeyNode().getStartMark());
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw new ProblemException(Problem.at(keyLocation, "syntax", "a field's name must be plain text"));
            }
            Node value = convert(tuple.getValueNode(), keyLocation, depth + 1, builder);
            if (key.getTag().equals(Tag.MERGE)) {
                merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
            } else {
                builder.put(entries, key.getValue(), value);
            }
        }
        for (Node source : merged) {
            if (!(source instanceof Node.Mapping fields)) {
                throw new ProblemException(Problem.at(source.location(), "syntax", "`<<` needs a block of fields"));
            }
            fields.entries().forEach(entries::putIfAbsent);
        }
        return new Node.Mapping(entries, location);
    }

    /** JSON's types, not YAML 1.1's: {@code 010} and {@code no} stay text. */
    private static Node.Form form(ScalarNode scalar) {
        if (!scalar.isPlain()) {
            return Node.Form.TEXT;
        }
        if (scalar.getTag().equals(Tag.NULL)) {
            return Node.Form.EMPTY;
        }
        String text = scalar.getValue();
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Node.Form.FLAG;
        }
        return JSON_NUMBER.matcher(text).matches() ? Node.Form.NUMBER : Node.Form.TEXT;
    }

    private Location at(@Nullable Mark mark) {
        return new Location(file, firstLine + (mark == null ? 0 : mark.getLine()));
    }
}
