package dev.proofload.design;

import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.stream.Stream;

/** A kind as the rest of the program sees it: its names, the fields that users give and the values computed. */
public record ElementKind(String name, Class<?> type, Kind declared, Declaration fields, Declaration values) {
    /** The first type argument of the record's generic interface is the record of its values. */
    public static ElementKind of(Class<?> type) {
        Class<?> values = Stream.of(type.getGenericInterfaces())
                .filter(ParameterizedType.class::isInstance)
                .map(generic -> (Class<?>) ((ParameterizedType) generic).getActualTypeArguments()[0])
                .findFirst()
                .orElseThrow();
        Kind declared = type.getAnnotation(Kind.class);
        return new ElementKind(declared.name(), type, declared, Declaration.of(type), Declaration.of(values));
    }

    public String about() {
        return declared.about();
    }

    /** Its own fields at every depth, then those of every kind. */
    public List<Member> allFields() {
        return Stream.concat(fields.allMembers().stream(), CommonFields.DECLARATION.allMembers().stream())
                .toList();
    }
}
