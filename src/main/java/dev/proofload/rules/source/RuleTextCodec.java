package dev.proofload.rules.source;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The binary form of rule text in the cache and in the jar: texts, whole numbers and lists, with no object deserialization. */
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

    static byte[] encode(PackBundle bundle) {
        var out = new Out();
        out.text(bundle.build());
        out.list(
                bundle.files().files().entrySet(),
                file -> out.text(file.getKey()).block(file.getValue().bytes()));
        out.list(bundle.rules().entrySet(), file -> out.text(file.getKey()).block(encode(file.getValue())));
        return out.bytes.toByteArray();
    }

    static PackBundle decodeBundle(byte[] bytes) {
        var in = new In(ByteBuffer.wrap(bytes));
        String build = in.text();
        var files = new TreeMap<String, RuleFiles.File>();
        for (int left = in.number(); left > 0; left--) {
            String path = in.text();
            files.put(path, new RuleFiles.File(path, in.block()));
        }
        var rules = new TreeMap<String, List<RuleText>>();
        for (int left = in.number(); left > 0; left--) {
            rules.put(in.text(), decode(in.block()));
        }
        return new PackBundle(build, new RuleFiles(files), rules);
    }

    private static final class Out {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        Out number(int number) {
            bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
            return this;
        }

        Out block(byte[] block) {
            number(block.length);
            bytes.writeBytes(block);
            return this;
        }

        Out text(String text) {
            return block(text.getBytes(StandardCharsets.UTF_8));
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

        byte[] block() {
            byte[] block = new byte[number()];
            buffer.get(block);
            return block;
        }

        String text() {
            return new String(block(), StandardCharsets.UTF_8);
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
