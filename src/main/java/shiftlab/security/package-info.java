/**
 * Small security tools that know nothing of HTTP or the database. {@link shiftlab.security.Secrets}
 * makes and hashes random tokens, and {@link shiftlab.security.PasswordHashes} hashes passwords.
 * {@link shiftlab.security.Throttle} limits repeated tries, and {@link shiftlab.security.Tickets}
 * keeps a value between two requests.
 */
package shiftlab.security;
