package dev.proofload.server.workbench;

import dev.proofload.server.workbench.files.FileDiff;
import dev.proofload.server.workbench.files.FileSet;
import java.util.List;

/**
 * What this installation's built-in packs have that the active version has not taken over.
 *
 * @param changes from the built-in files that the active version derives from, to the present ones; empty if none
 * @param alsoEditedHere how the files among those were edited here
 */
public record Upgrade(List<FileDiff> changes, List<FileDiff> alsoEditedHere) {
    public static Upgrade pending(Versions versions, FileSets fileSets) {
        Version active = versions.active();
        FileSet old = fileSets.get(active.builtIn());
        FileSet now = fileSets.get(versions.builtIn());
        var changed = old.differences(now);
        return new Upgrade(
                FileDiff.between(old, now),
                FileDiff.between(
                        old.where(changed::contains), versions.files(active).where(changed::contains)));
    }
}
