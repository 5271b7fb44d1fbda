/**
 * The SQLite database and the folder that holds it. Start with {@link shiftlab.db.Database},
 * through which every feature runs its own SQL. {@link shiftlab.db.DataFolder} opens, upgrades and
 * restores it. While a server runs, {@link shiftlab.db.Housekeeper} keeps the automatic {@link
 * shiftlab.db.Backups} fresh.
 */
package shiftlab.db;
