package dev.proofload.server.workbench.pages;

import dev.proofload.server.workbench.files.FileSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A pack's rules, tables and cases, for a list of files. */
public record FileGroup(String pack, List<Item> files) {
    /** A file, and whether it differs from the version before. */
    public record Item(String path, boolean changed) {}

    static List<FileGroup> of(FileSet files, FileSet before) {
        Set<String> changed = files.differences(before);
        return files.files().keySet().stream()
                .map(path -> new Item(path, changed.contains(path)))
                .collect(Collectors.groupingBy(item -> item.path.split("/", -1)[1], TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new FileGroup(group.getKey(), group.getValue()))
                .toList();
    }

    public boolean changed() {
        return files.stream().anyMatch(Item::changed);
    }
}
