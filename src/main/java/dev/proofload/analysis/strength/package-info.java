/** Static strength, fatigue, notches and cracks. */
@NullMarked
package dev.proofload.analysis.strength;

import org.jspecify.annotations.NullMarked;
