/**
 * Works out what each mistake on a sheet costs. Marking by method charges a diagnosed mistake once,
 * however many cells it spoils, while marking by cells charges each of them. Start with {@link
 * shiftlab.marking.cost.Assessment}; the arithmetic is in {@code Ledger}.
 */
package shiftlab.marking.cost;
