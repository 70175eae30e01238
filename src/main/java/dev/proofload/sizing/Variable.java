package dev.proofload.sizing;

import dev.proofload.design.CommonFields;
import dev.proofload.design.ElementKind;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.text.BadValue;
import dev.proofload.text.Node;
import dev.proofload.text.ProblemException;
import dev.proofload.text.Spelling;
import dev.proofload.units.Quantities;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A numeric field at a path such as {@code loads.1.force}, and how to read and replace it in an element's fields. */
record Variable(String path, Member member, Declaration declaration) {
    static Variable of(ElementKind kind, String path) {
        String pattern = path.replaceAll("\\.[1-9]\\d{0,8}(?=\\.)", ".N");
        List<Member> numeric = kind.allFields().stream()
                .filter(field -> field.sort() == Member.Sort.NUMBER || field.sort() == Member.Sort.WHOLE_NUMBER)
                .toList();
        for (Member member : numeric) {
            if (member.path().equals(pattern) && !path.contains(".N.")) {
                boolean common = CommonFields.DECLARATION.members().containsKey(path);
                return new Variable(path, member, common ? CommonFields.DECLARATION : kind.fields());
            }
        }
        boolean known = kind.allFields().stream().anyMatch(field -> field.path().equals(pattern));
        List<String> paths = numeric.stream()
                .map(field -> field.path().replace(".N.", ".1."))
                .toList();
        throw ProblemException.usage("--vary: " + Spelling.quote(path)
                + (known ? " is not a number that can be varied; " : " is no field of a " + kind.name() + "; ")
                + Spelling.remedy(path, paths));
    }

    boolean whole() {
        return member.sort() == Member.Sort.WHOLE_NUMBER;
    }

    /** In coherent SI; absent if it is not given, or cannot be read. */
    @Nullable
    Double valueIn(Node.Mapping fields) {
        try {
            return fields.find(path) instanceof Node.Scalar typed
                    ? Quantities.parse(typed.text().strip(), member.measure().dimension())
                    : null;
        } catch (BadValue unreadable) {
            return null;
        }
    }

    /** The fields with this one set and its alternatives dropped; absent if they lack the block that would hold it. */
    Node.@Nullable Mapping setIn(Node.Mapping fields, String text) {
        return set(fields, declaration, List.of(path.split("\\.", -1)), text);
    }

    private static Node.@Nullable Mapping set(
            Node.Mapping block, Declaration declared, List<String> steps, String text) {
        String name = steps.get(0);
        if (steps.size() == 1) {
            return block.without(declared.rivalsOf(name))
                    .with(name, new Node.Scalar(text, Node.Form.TEXT, block.nearest(name)));
        }
        Member holder = declared.members().get(name);
        Node inner = block.get(name);
        if (holder == null || inner == null) {
            return null;
        }
        if (holder.sort() == Member.Sort.NAMED && inner instanceof Node.Scalar) {
            inner = new Node.Mapping(Map.of("base", inner), inner.location());
        }
        List<String> rest = steps.subList(1, steps.size());
        Node changed = null;
        if (holder.sort() == Member.Sort.LIST) {
            changed = inner instanceof Node.Sequence list ? setItem(list, holder.block(), rest, text) : null;
        } else if (inner instanceof Node.Mapping mapping) {
            changed = set(mapping, holder.block(), rest, text);
        }
        return changed == null ? null : block.with(name, changed);
    }

    private static @Nullable Node setItem(Node.Sequence list, Declaration declared, List<String> steps, String text) {
        int index = Integer.parseInt(steps.get(0)) - 1;
        Node changed = index < list.items().size() && list.items().get(index) instanceof Node.Mapping item
                ? set(item, declared, steps.subList(1, steps.size()), text)
                : null;
        if (changed == null) {
            return null;
        }
        var items = new ArrayList<>(list.items());
        items.set(index, changed);
        return new Node.Sequence(items, list.location());
    }
}
