package dev.proofload.rules.source;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The cache's binary form of rule text: texts, whole numbers and lists, with no object deserialization. */
final class RuleTextCodec {
    private RuleTextCodec() {}

    static byte[] encode(List<RuleText> rules) {
        var out = new Out();
        out.list(rules, rule -> {
            out.text(rule.path()).number(rule.line()).text(rule.name());
            out.list(
                    rule.annotations().entrySet(),
                    entry -> out.text(entry.getKey()).text(entry.getValue()));
            out.list(rule.patterns(), pattern -> {
                out.text(pattern.mode().name())
                        .text(pattern.binding())
                        .text(pattern.type())
                        .number(pattern.line());
                out.list(
                        pattern.constraints(),
                        snippet -> out.text(snippet.text()).number(snippet.line()));
                out.list(pattern.totals(), out::call);
            });
            out.list(rule.calls(), out::call);
            out.text(rule.source());
        });
        return out.bytes.toByteArray();
    }

    static List<RuleText> decode(byte[] bytes) {
        var in = new In(ByteBuffer.wrap(bytes));
        return in.list(() -> new RuleText(
                in.text(),
                in.number(),
                in.text(),
                in.annotations(),
                in.list(in::pattern),
                in.list(in::call),
                in.text()));
    }

    private static final class Out {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        Out number(int number) {
            bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
            return this;
        }

        Out text(String text) {
            byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
            number(encoded.length);
            bytes.writeBytes(encoded);
            return this;
        }

        <T> void list(Collection<T> items, Consumer<T> writer) {
            number(items.size());
            items.forEach(writer);
        }

        void call(RuleText.Call call) {
            text(call.method());
            list(call.arguments(), this::text);
            number(call.line());
        }
    }

    private record In(ByteBuffer buffer) {
        int number() {
            return buffer.getInt();
        }

        String text() {
            byte[] encoded = new byte[number()];
            buffer.get(encoded);
            return new String(encoded, StandardCharsets.UTF_8);
        }

        <T> List<T> list(Supplier<T> reader) {
            return Stream.generate(reader).limit(number()).toList();
        }

        Map<String, String> annotations() {
            var annotations = new LinkedHashMap<String, String>();
            for (int left = number(); left > 0; left--) {
                annotations.put(text(), text());
            }
            return annotations;
        }

        RuleText.Match pattern() {
            return new RuleText.Match(
                    RuleText.Mode.valueOf(text()),
                    text(),
                    text(),
                    number(),
                    list(() -> new RuleText.Snippet(text(), number())),
                    list(this::call));
        }

        RuleText.Call call() {
            return new RuleText.Call(text(), list(this::text), number());
        }
    }
}
