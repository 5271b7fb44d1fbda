/**
 * The naive search, Rabin–Karp and Knuth–Morris–Pratt, written in the handout's notation, with
 * letters numbered from 1. Each run is recorded as immutable steps, so that it can be marked and
 * explained. Start with {@link shiftlab.search.Task}, and then {@link shiftlab.search.Solution},
 * which holds the right working of a task.
 */
package shiftlab.search;
