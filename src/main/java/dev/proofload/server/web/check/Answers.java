package dev.proofload.server.web.check;

import dev.proofload.design.CommonFields;
import dev.proofload.design.ElementKind;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** What was typed into a kind's form. A field's name is its path in the design, as errors give it. */
final class Answers {
    static final String ELEMENT = "elements.1.";
    static final int MOST_ITEMS = 100;

    private final Map<String, List<String>> typed;

    Answers(Map<String, List<String>> typed) {
        this.typed = typed;
    }

    String text(String path) {
        return all(path).stream().findFirst().orElse("").strip();
    }

    List<String> all(String path) {
        return typed.getOrDefault(path, List.of());
    }

    boolean anyUnder(String path) {
        return typed.keySet().stream()
                .anyMatch(key -> key.startsWith(path + ".") && !text(key).isEmpty());
    }

    /** The form marks each item with a hidden field, so that a blank one keeps its place and its number. */
    int items(String list) {
        int count = 0;
        while (count < MOST_ITEMS && typed.containsKey(list + "." + (count + 1))) {
            count++;
        }
        return count;
    }

    Answers adding(String list) {
        var changed = new HashMap<>(typed);
        changed.put(list + "." + (items(list) + 1), List.of(""));
        return new Answers(changed);
    }

    /** The items after it move up. */
    Answers removing(String item) {
        Matcher place = Pattern.compile("(.+\\.)(\\d{1,3})").matcher(item);
        if (!place.matches()) {
            return this;
        }
        int removed = Integer.parseInt(place.group(2));
        Pattern inList = Pattern.compile(Pattern.quote(place.group(1)) + "(\\d{1,3})(\\..*|)");
        var changed = new HashMap<String, List<String>>();
        typed.forEach((path, values) -> {
            Matcher field = inList.matcher(path);
            int number = field.matches() ? Integer.parseInt(field.group(1)) : -1;
            if (number != removed) {
                changed.put(number > removed ? place.group(1) + (number - 1) + field.group(2) : path, values);
            }
        });
        return new Answers(changed);
    }

    /** The design file that says the same. It goes the way of any other file, so a form has no rules of its own. */
    String file(ElementKind kind) {
        var element = new LinkedHashMap<String, Object>();
        element.put("id", text(ELEMENT + "id").isEmpty() ? kind.name() : text(ELEMENT + "id"));
        element.put("kind", kind.name());
        element.putAll(block(kind.fields(), ELEMENT));
        element.putAll(block(CommonFields.DECLARATION, ELEMENT));

        var design = new LinkedHashMap<String, Object>();
        Stream.of("design", "revision", "title")
                .filter(field -> !text(field).isEmpty())
                .forEach(field -> design.put(field, text(field)));
        if (!all("standards").isEmpty()) {
            design.put("standards", all("standards"));
        }
        design.put("elements", List.of(element));

        var options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        return new Yaml(options).dump(design);
    }

    private Map<String, Object> block(Declaration declaration, String prefix) {
        var fields = new LinkedHashMap<String, Object>();
        declaration
                .members()
                .forEach((name, member) -> value(member, prefix + name).ifPresent(value -> fields.put(name, value)));
        return fields;
    }

    /** Nothing for what was left blank. */
    private Optional<?> value(Member member, String path) {
        String text = text(path);
        if (member.sort() == Member.Sort.LIST) {
            return Optional.of(IntStream.rangeClosed(1, items(path))
                            .mapToObj(number -> block(member.block(), path + "." + number + "."))
                            .toList())
                    .filter(items -> !items.isEmpty());
        }
        Map<String, Object> inner = member.hasBlock() ? block(member.block(), path + ".") : Map.of();
        if (member.sort() == Member.Sort.BLOCK) {
            // A ticked block counts even if all of it is left to the defaults.
            return Optional.of(inner).filter(fields -> member.required() || !text.isEmpty() || !fields.isEmpty());
        }
        if (inner.isEmpty()) {
            return Optional.of(text).filter(given -> !given.isEmpty());
        }
        var material = new LinkedHashMap<String, Object>(text.isEmpty() ? Map.of() : Map.of("base", text));
        material.putAll(inner);
        return Optional.of(material);
    }
}
