package dev.proofload.server.access;

import java.util.Collection;
import java.util.List;

/** The names of the roles. Every role may view, and an administrator has them all. */
public final class Role {
    public static final String VIEWER = "viewer";
    public static final String SUBMITTER = "submitter";
    public static final String REVIEWER = "reviewer";
    public static final String RULE_AUTHOR = "rule-author";
    public static final String ADMINISTRATOR = "administrator";
    public static final List<String> ALL = List.of(VIEWER, SUBMITTER, REVIEWER, RULE_AUTHOR, ADMINISTRATOR);

    private Role() {}

    /** The given roles, with those that they imply. */
    public static List<String> implied(Collection<String> given) {
        return ALL.stream()
                .filter(role -> given.contains(role)
                        || given.contains(ADMINISTRATOR)
                        || (role.equals(VIEWER) && !given.isEmpty()))
                .toList();
    }
}
