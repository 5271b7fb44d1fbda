/**
 * The pages from which an instructor finds their way: the list of courses, the first pages of a
 * course and of an assignment, the course's settings and archiving, the way into the students'
 * pages, the guide, and the tabs above all staff pages. They gather what the other features know,
 * and have no tables of their own. Start with {@link shiftlab.overview.OverviewRoutes}. A new staff
 * page gets its tab in {@link shiftlab.overview.StaffTabs}.
 */
package shiftlab.overview;
