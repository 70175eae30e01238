/** Rule packs as text: their files, manifests, the allow-list on parsed DRL and decision tables, and the cache. */
@NullMarked
package dev.proofload.rules.source;

import org.jspecify.annotations.NullMarked;
