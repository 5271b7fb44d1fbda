/**
 * What a class's work tells its instructor to teach again: the commonest mistakes, the spread of
 * scores, the weakest cells and any variant that is too hard. Start with {@link
 * shiftlab.insight.Insights}, which works the numbers out on each request. {@code InsightFigures}
 * turns them into charts and tables.
 */
package shiftlab.insight;
