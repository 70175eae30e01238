package dev.proofload.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds values from a YAML parser's events. The library's own tree is four times the size, and cannot be bounded. */
final class YamlValues {
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final YamlChunks text;
    private final Parser parser;
    private final String file;
    private final int firstLine;
    private final Map<String, Node> anchors = new HashMap<>();

    /** A list of designs repeats the same few names, and one copy of each will do. */
    private final Map<String, String> names = new HashMap<>();

    private long parsed;
    private int index;
    private long aliased;

    /** An alias costs nothing here, but whatever reads the design meets it written out. */
    private static final class Copy {
        private static final int CHARACTERS_A_VALUE = 1000;

        private final Location alias;
        private final long most;
        long values;
        long characters;

        Copy(Location alias, long most) {
            this.alias = alias;
            this.most = most;
        }

        long cost() {
            return values + characters / CHARACTERS_A_VALUE;
        }

        void count(Node node, int depth) {
            TreeBuilder.checkDepth(depth, alias);
            values++;
            if (node instanceof Node.Scalar scalar) {
                characters += scalar.text().length();
            } else if (node instanceof Node.Sequence list) {
                list.items().forEach(item -> count(item, depth + 1));
            } else if (node instanceof Node.Mapping mapping) {
                mapping.entries().forEach((key, value) -> {
                    characters += key.length();
                    count(value, depth + 1);
                });
            }
            if (cost() > most) {
                throw Limits.exceeded(
                        alias, "aliases add more than " + Limits.figure(Limits.ALIASED_VALUES) + " values; use fewer");
            }
        }
    }

    YamlValues(YamlChunks text, String file, int firstLine) {
        var options = new LoaderOptions();
        // It would count a list of designs as one.
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.text = text;
        this.parser = new ParserImpl(new StreamReader(text), options);
        this.file = file;
        this.firstLine = firstLine;
    }

    boolean comes(Event.ID sort) {
        return parser.checkEvent(sort);
    }

    /** Throws if anything but another document follows. */
    void endDocument() {
        next();
        parser.peekEvent();
        anchors.clear();
    }

    /** Takes the next event if it is of this sort. */
    boolean take(Event.ID sort) {
        boolean found = comes(sort);
        if (found) {
            next();
        }
        return found;
    }

    /** The next value. */
    Document document(String name) {
        var builder = new TreeBuilder();
        return builder.document(name, value(null, 0, builder));
    }

    Location at(@Nullable Mark mark) {
        return new Location(file, firstLine + (mark == null ? 0 : mark.getLine()));
    }

    private Event next() {
        Event event = parser.getEvent();
        // The parser's index overflows in a long stream, but its steps stay right.
        parsed += event.getEndMark().getIndex() - index;
        index = event.getEndMark().getIndex();
        text.reached(firstLine + event.getEndMark().getLine());
        return event;
    }

    /** A field's value takes the place of its name. */
    private Node value(@Nullable Location named, int depth, TreeBuilder builder) {
        var event = (NodeEvent) next();
        Location location = named == null ? at(event.getStartMark()) : named;
        if (event instanceof AliasEvent) {
            Node original = anchored(event);
            var copy = new Copy(location, Limits.ALIASED_VALUES + parsed - aliased);
            copy.count(original, depth);
            aliased += copy.cost();
            builder.allowance().add(copy.values, copy.characters, location);
            return named == null ? original : moved(original, named);
        }
        builder.open(depth, location);
        // An alias inside the value must not find an earlier one of that name.
        anchors.remove(event.getAnchor());
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = builder.scalar(scalar.getValue(), form(scalar), location);
        } else if (event.is(Event.ID.MappingStart)) {
            node = mapping(location, depth, builder);
        } else {
            var items = new ArrayList<Node>();
            while (!take(Event.ID.SequenceEnd)) {
                items.add(value(null, depth + 1, builder));
            }
            node = new Node.Sequence(items, location);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), moved(node, at(event.getStartMark())));
        }
        return node;
    }

    private Node anchored(NodeEvent alias) {
        Node node = anchors.get(alias.getAnchor());
        if (node == null) {
            String message = "the alias " + Spelling.quote("*" + alias.getAnchor())
                    + " has no anchor before it, or stands inside its own; correct it, or write the value out";
            throw new ProblemException(Problem.at(at(alias.getStartMark()), "syntax", message));
        }
        return node;
    }

    private static Node moved(Node node, Location location) {
        if (node instanceof Node.Scalar scalar) {
            return new Node.Scalar(scalar.text(), scalar.form(), location);
        }
        return node instanceof Node.Sequence list
                ? new Node.Sequence(list.items(), location)
                : new Node.Mapping(((Node.Mapping) node).entries(), location);
    }

    private Node mapping(Location location, int depth, TreeBuilder builder) {
        var entries = new LinkedHashMap<String, Node>();
        var merged = new ArrayList<Node>();
        while (!take(Event.ID.MappingEnd)) {
            var keyEvent = (NodeEvent) next();
            Location keyLocation = at(keyEvent.getStartMark());
            String key = key(keyEvent, keyLocation);
            Node value = value(keyLocation, depth + 1, builder);
            if (keyEvent instanceof ScalarEvent scalar && resolves(scalar, Tag.MERGE, key.equals("<<"))) {
                merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
            } else {
                builder.put(entries, key, value);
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

    private String key(NodeEvent event, Location location) {
        if (event instanceof AliasEvent && anchored(event) instanceof Node.Scalar scalar) {
            return scalar.text();
        }
        if (!(event instanceof ScalarEvent scalar)) {
            throw new ProblemException(Problem.at(location, "syntax", "a field's name must be plain text"));
        }
        String key = scalar.getValue();
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Node.Scalar(key, form(scalar), location));
        }
        return names.size() < 1000 ? names.computeIfAbsent(key, first -> first) : names.getOrDefault(key, key);
    }

    /** Whether the scalar has the tag, stated or by its look. */
    private static boolean resolves(ScalarEvent scalar, Tag tag, boolean looksSo) {
        return scalar.getImplicit().canOmitTagInPlainScalar()
                ? looksSo
                : tag.getValue().equals(scalar.getTag());
    }

    /** JSON's types, not YAML 1.1's: {@code 010} and {@code no} stay text. */
    private static Node.Form form(ScalarEvent scalar) {
        if (!scalar.isPlain()) {
            return Node.Form.TEXT;
        }
        String text = scalar.getValue();
        if (resolves(scalar, Tag.NULL, NULLS.contains(text))) {
            return Node.Form.EMPTY;
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Node.Form.FLAG;
        }
        return JSON_NUMBER.matcher(text).matches() ? Node.Form.NUMBER : Node.Form.TEXT;
    }
}
