package dev.proofload.server.workbench.pages;

import dev.proofload.server.access.Role;
import dev.proofload.server.web.Visitor;
import dev.proofload.server.workbench.Publication;
import jakarta.inject.Singleton;

/** Makes the frame of a draft's pages for whoever is looking. */
@Singleton
class Frames {
    private final Publication publication;
    private final Visitor visitor;

    Frames(Publication publication, Visitor visitor) {
        this.publication = publication;
        this.visitor = visitor;
    }

    Frame of(long draft) {
        Publication.Standing standing = publication.standing(draft);
        return new Frame(standing, standing.draft().open() && visitor.has(Role.RULE_AUTHOR));
    }
}
