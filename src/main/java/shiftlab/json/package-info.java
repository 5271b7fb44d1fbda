/**
 * The JSON formats that users read and write: worksheets, their marks, variant sets and health
 * reports. Start at {@link shiftlab.json.SheetJsonReader} for the lines that the {@code check}
 * command takes, and at {@link shiftlab.json.VariantSetJson} for the file of a set. Error messages
 * here are in English, as the commands are.
 */
package shiftlab.json;
