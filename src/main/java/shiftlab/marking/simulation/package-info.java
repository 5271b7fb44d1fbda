/**
 * Simulated students, who fill in a sheet by a wrong method, with slips or by guessing. They give
 * the mistakes their examples, show which mistakes a task exposes, and make the demo's class. Start
 * with {@link shiftlab.marking.simulation.SimulatedStudent}.
 */
package shiftlab.marking.simulation;
