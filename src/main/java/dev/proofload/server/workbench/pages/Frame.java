package dev.proofload.server.workbench.pages;

import dev.proofload.server.workbench.Draft;
import dev.proofload.server.workbench.Publication;

/** What every page of a draft shows around its own content. */
public record Frame(Publication.Standing standing, boolean editable) {
    static String address(long draft) {
        return "/rules/drafts/" + draft;
    }

    public Draft draft() {
        return standing.draft();
    }

    public String address() {
        return address(draft().id());
    }

    public boolean moved() {
        return standing.blockedBy("base-moved");
    }
}
