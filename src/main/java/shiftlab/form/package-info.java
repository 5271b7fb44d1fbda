/**
 * Forms whose fields are declared, read and validated in Java, and drawn by the template {@code
 * fragments/form}. Start with {@link shiftlab.form.FormFields}. {@link shiftlab.form.Merge} handles
 * two people who edit the same stored values at once.
 */
package shiftlab.form;
