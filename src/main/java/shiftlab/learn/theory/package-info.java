/**
 * The theory pages and the explorer. {@code Topic} lists the pages; each has its prose in a
 * template, and works out its examples in a lesson class, so that no number in them is typed by
 * hand. {@code ExplorePage} runs the three searches on any text.
 */
package shiftlab.learn.theory;
