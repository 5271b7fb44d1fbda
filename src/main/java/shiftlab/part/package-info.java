/**
 * What all parts of the lab share. A kind of part is a package below this one that implements
 * {@link shiftlab.part.Part}, so start with that interface. Here are the one way to save and hand
 * in ({@link shiftlab.part.PartFlow} for the request, {@link shiftlab.part.HandIn} for the rules),
 * the list of a student's attempts, and the rules on who may see a solution.
 */
package shiftlab.part;
